import { durable } from 'sidesaga/durable'
import { updateRow } from 'sidesaga/table'
import { undoHistory } from 'sidesaga/undo'
import { callAction } from 'sidesaga/worker'
import { beforeEach, expect, test } from 'vitest'
import { failureOf, inlineStore } from '../support/stores.ts'
import { actions, initial, manualServer, pass, renaming, titleIn, useFakeTimers } from './support.ts'

beforeEach(useFakeTimers)

const rename = durable(renaming, { undo: (state, id) => callAction(rename, id, titleIn(state, id)) })

function open(options, own = {}) {
  const server = manualServer()
  const { requests } = server
  const made = inlineStore(
    { ...actions, rename, ...own },
    { state: initial, context: { server }, history: undoHistory(options) },
  )
  const { store } = made
  return {
    ...made,
    dispatch: (...args) => store.dispatch(...args).finally(() => pass()),
    answer: (at, value) => (requests[at].answer(value), pass()),
    sent: () => requests.map(({ body }) => body.title),
    title: () => titleIn(store.getState()),
    status: () => store.query('history/status'),
    waiting: async () => (await store.query('durable/pending')).map(({ args }) => args[1]),
  }
}

test('undo and redo are calls, which work offline and reach the server in order', async () => {
  const { dispatch, title, answer, sent, status } = open()
  await dispatch('rename', 'a', 'B')
  await dispatch('rename', 'a', 'C')
  const titles = []
  for (const name of ['undo', 'undo', 'undo', 'redo']) {
    await dispatch(`history/${name}`)
    titles.push(title())
  }
  expect(titles).toEqual(['B', 'A', 'A', 'B'])
  for (let at = 0; at < 5; at++) await answer(at)
  expect(sent()).toEqual(['B', 'C', 'B', 'A', 'B'])
  expect(await status()).toEqual({ canUndo: true, canRedo: true })
  await dispatch('rename', 'a', 'D')
  expect(await status()).toEqual({ canUndo: true, canRedo: false })
})

test.each(['fails', 'is cancelled'])(
  'when an entry %s, its step goes with its undo and redo',
  async (how) => {
    const { dispatch, title, answer, sent, status, waiting } = open()
    const id = await dispatch('rename', 'a', 'B')
    for (const name of ['undo', 'redo', 'undo']) await dispatch(`history/${name}`)
    expect(await waiting()).toEqual(['B', 'A', 'B', 'A'])
    await (how === 'fails' ? answer(0, { refusal: 'No.' }) : dispatch('durable/cancel', id))
    expect([title(), sent(), await waiting()]).toEqual(['A', ['B'], []])
    expect(await status()).toEqual({ canUndo: false, canRedo: false })
  },
)

test('an undo waits for its call, though their queues differ', async () => {
  const apart = durable(renaming, {
    queue: (_, title) => title,
    undo: (_, id) => callAction('apart', id, 'A'),
  })
  const { dispatch, answer, sent } = open({}, { apart })
  await dispatch('apart', 'a', 'B')
  await dispatch('history/undo')
  expect(sent()).toEqual(['B'])
  await answer(0)
  expect(sent()).toEqual(['B', 'A'])
})

test('calls and changes to keys share one history, and the end of a call is no step', async () => {
  const { store, dispatch, title, answer, status } = open({ keys: ['count', 'issues'] })
  await dispatch('set', { count: 1 })
  await dispatch('rename', 'a', 'B')
  await dispatch('set', { count: 2 })
  await answer(0)
  const states = []
  for (let undone = 0; undone < 3; undone++) {
    await dispatch('history/undo')
    states.push([store.getState().count, title()])
  }
  expect(states).toEqual([
    [1, 'B'],
    [1, 'A'],
    [0, 'A'],
  ])
  expect(await status()).toEqual({ canUndo: false, canRedo: true })
})

test("another's change leaves the calls, and a clear does not", async () => {
  const { handle, dispatch, title, status } = open({ keys: ['count', 'issues'] })
  await dispatch('set', { count: 1 })
  await dispatch('rename', 'a', 'B')
  handle.setState({ issues: updateRow(initial.issues, 'a', { isDone: true }) })
  handle.setState({ count: 5 })
  await dispatch('history/undo')
  expect([title(), await status()]).toEqual(['A', { canUndo: false, canRedo: true }])
  await dispatch('history/clear')
  expect(await status()).toEqual({ canUndo: false, canRedo: false })
})

test('a call is no step without the option or outside the listed actions, and its undo must be durable', async () => {
  const wrong = durable(renaming, { undo: () => callAction('set', {}) })
  const { dispatch, status, waiting } = open({ actions: ['add', 'wrong'] }, { wrong })
  await dispatch('rename', 'a', 'B')
  await dispatch('add')
  expect((await failureOf(dispatch('wrong', 'a', 'C'))).message).toMatch(/undo of "wrong".*durable/)
  expect([await status(), await waiting()]).toEqual([{ canUndo: false, canRedo: false }, ['B', undefined]])
})
