import { configureStore } from '@reduxjs/toolkit'
import { openProbe } from 'sidesaga/bindings'
import { fromRedux } from 'sidesaga/redux'
import { all, call, callAction, cancel, delay, ensure, fork, join, latest, leading } from 'sidesaga/worker'
import { put, race, retry, serial, take } from 'sidesaga/worker'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { modes, portStore, sleep } from '../support/stores.ts'

/** Gathers what a panel would be told. */
async function inspect(store) {
  const heard = { dispatches: new Map(), commits: [], timings: [], reports: [], last: undefined }
  const probe = openProbe(store, {
    opened() {},
    refused() {},
    timing: (timing) => heard.timings.push(timing),
    reported(report) {
      for (const dispatch of report.dispatches) heard.dispatches.set(dispatch.id, dispatch)
      heard.commits.push(...report.commits)
      heard.reports.push(report)
      heard.last = report
    },
  })
  onTestFinished(() => probe.close())
  await eventually(() => expect(heard.last).toBeDefined())
  return { heard, probe }
}

const eventually = (check) => vi.waitFor(check, { timeout: 20_000, interval: 10 })
const quietly = (call) => call.catch((error) => error.code)

function* idle() {
  yield* take('never')
}

describe.each(modes)('%s', (_mode, open) => {
  test('each task says why it ended', async () => {
    function* loser() {
      yield* idle()
    }
    function* sibling() {
      yield* idle()
    }
    function* victim() {
      yield* idle()
    }
    function* joiner(task) {
      yield* join(task)
    }
    function* broken() {
      yield* delay(0)
      throw new Error('Broken')
    }
    const { store } = open({
      never() {},
      replaced: latest(idle),
      dropped: leading(idle),
      withdrawn: idle,
      *mixed() {
        yield* race([call(loser), delay(0)])
        const task = yield* fork(victim)
        yield* fork(joiner, task)
        yield* cancel(task)
        yield* all([call(sibling), retry(1, 0, broken)])
      },
    })
    const { heard } = await inspect(store)
    const names = ['replaced', 'replaced', 'dropped', 'dropped', 'withdrawn', 'mixed']
    const calls = names.map((name) => store.dispatch(name))
    await Promise.all(calls.slice(-1).map(quietly))
    calls[4].cancel()

    await eventually(() => {
      const ended = heard.last.tasks.filter((task) => task.ending)
      expect(
        Object.fromEntries(ended.map(({ name, ending }) => [name, `${ending.kind} ${ending.text}`])),
      ).toEqual({
        replaced: 'cancelled by a later call',
        dropped: 'cancelled by its policy',
        withdrawn: 'cancelled by its page',
        loser: 'cancelled because it lost a race',
        victim: 'cancelled by mixed',
        joiner: 'cancelled with what it waited for',
        sibling: 'cancelled because all() had no more use for it',
        broken: 'failed Error: Broken',
        retry: 'failed Error: Broken, in broken',
        mixed: 'failed Error: Broken, in broken',
      })
    })
  })

  test('a cancellation from the inspector never reaches what a cleanup has called', async () => {
    const { store } = open({
      never() {},
      go() {},
      queued: serial(idle),
      *flush() {
        yield* take('go')
        yield* put({ flushed: true })
      },
      *save() {
        yield* ensure(function* tidy() {
          yield* callAction('flush')
        })
      },
    })
    const { heard, probe } = await inspect(store)
    const saving = store.dispatch('save')
    const queued = [store.dispatch('queued'), store.dispatch('queued')].map(quietly)
    await eventually(() => expect(heard.last.tasks.at(-1).wait.effect).toBe('the call before it'))
    for (const { id, action } of heard.dispatches.values()) if (action !== 'save') probe.cancel(id)
    expect(await Promise.all(queued)).toEqual(['CANCELLED', 'CANCELLED'])
    await store.dispatch('go')
    await saving
    expect(store.getState().flushed).toBe(true)
  })

  test('merged commits are all accounted for, under the numbers that the page gives them', async () => {
    const { store } = open({
      *count(_state, to) {
        for (let n = 1; n <= to; n++) yield* put({ n })
      },
    })
    await store.dispatch('count', 3)
    const { heard } = await inspect(store)
    await store.dispatch('count', 5000)
    await eventually(() => expect(heard.commits.at(-1)).toMatchObject({ number: 5003 }))
    const sum = (list, key) => list.reduce((total, item) => total + item[key], 0)
    expect(heard.commits.length + sum(heard.reports, 'skippedCommits')).toBe(5000)
    expect(sum(heard.timings, 'merged')).toBe(5000)
    expect(heard.timings.at(-1).number).toBe(5003)
    expect([...heard.dispatches.values()]).toMatchObject([{ commits: 5000, from: 'this page' }])
  })
})

describe.each([false, true])('with mutable: %s', (mutable) => {
  test('a commit lists the paths that changed', async () => {
    const rows = Array.from({ length: 8000 }, (_, id) => ({ id }))
    const before = { rows, short: [1, 2, 3], map: new Map([['a', 1]]), deep: { 'x y': { gone: 1 } } }
    const after = {
      rows: rows.with(1, { id: -1 }).with(7000, { id: -2 }),
      short: [1, 3],
      map: new Map([['a', 2]]),
      deep: { 'x y': { come: undefined } },
    }
    const { store } = portStore({ change: () => after }, { state: before, mutable })
    const { heard } = await inspect(store)
    await store.dispatch('change')
    await eventually(() => expect(heard.commits).toHaveLength(1))
    expect(heard.commits[0].changes).toEqual([
      { path: 'rows[1].id', before: '1', after: '-1' },
      { path: 'rows[7000].id', before: '7000', after: '-2' },
      { path: 'short[1]', before: '2' },
      { path: 'map.get("a")', before: '1', after: '2' },
      { path: 'deep["x y"].come', after: 'undefined' },
      { path: 'deep["x y"].gone', before: '1' },
    ])
  })
})

test('a change inside a wide object is blamed on that object', async () => {
  const byId = Object.fromEntries(Array.from({ length: 5000 }, (_, id) => [`id${id}`, id]))
  const { store } = portStore({}, { state: { issues: { byId } } })
  const { heard } = await inspect(store)
  await store.setIn(['issues', 'byId', 'id7'], 0)
  await eventually(() => expect(heard.commits).toHaveLength(1))
  expect(heard.commits[0].burden).toMatchObject({ path: 'issues.byId', kind: 'wide', amount: 5000 })
  expect(heard.commits[0].bytes).toBeLessThan(200)
})

test("a hosted Redux store's dispatches and commits are reported", async () => {
  const reducer = (state = { n: 0 }, { type }) => (type === 'up' ? { n: state.n + 1 } : state)
  const { store } = portStore(fromRedux(configureStore({ reducer })))
  const { heard } = await inspect(store)
  await store.dispatch({ type: 'up' })
  await eventually(() => expect(heard.commits).toMatchObject([{ changes: [{ path: 'n', after: '1' }] }]))
  expect([...heard.dispatches.values()]).toMatchObject([{ action: 'up', args: '{type: "up"}' }])
})

test('any value that a view hides becomes a short text', async () => {
  const { proxy, revoke } = Proxy.revocable({}, {})
  const cycle = { long: 'x'.repeat(1e6) }
  cycle.self = cycle
  const odd = { cycle, big: 1n, fn: idle, bytes: new Uint8Array(1e6), bare: Object.create(null), proxy }
  const { store, errors } = portStore(
    { add: () => ({ odd: new Map(Object.entries(odd)) }) },
    { view: () => ({}) },
  )
  await store.dispatch('add')
  revoke()
  const { heard, probe } = await inspect(store)
  probe.showState(['/"odd"'])
  await eventually(() => expect(heard.last.state).toHaveLength(7))
  const texts = heard.last.state.slice(1).map(({ text }) => text)
  expect(texts.slice(1, 3).concat(texts.slice(4))).toEqual(['1n', 'idle', '{}', '(unreadable)'])
  expect(texts[3]).toMatch(/^Uint8Array\(1,000,000\) \[0, 0/)
  expect(Math.max(...texts.map((text) => text.length))).toBeLessThan(400)
  expect(errors).toEqual([])
})

test('once the panel has closed, the worker keeps nothing of what it heard', async () => {
  let reference
  const { store } = portStore({
    *work(_state, argument) {
      reference = new WeakRef(argument)
      yield* delay(0)
      return argument
    },
  })
  const { heard, probe } = await inspect(store)
  await store.dispatch('work', {})
  await eventually(() => expect(heard.last.tasks).toMatchObject([{ ending: { kind: 'done' } }]))
  probe.close()
  await eventually(async () => {
    await sleep()
    gc()
    // An error from a failed attempt would hold on to the object itself.
    expect(typeof reference.deref()).toBe('undefined')
  })
})
