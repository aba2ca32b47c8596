import { expect, test } from 'vitest'
import { projectFrom } from '../support/docs.ts'
import { rowStore } from './support.ts'

const { followQuery, followState } = await import(projectFrom('guide/other-frameworks.md')('follow.ts'))

test('the lines in "Other frameworks" follow a selector and a query until they are stopped', async () => {
  const { store, runs, step, answer } = await rowStore()
  const [notes, lists] = [[], []]
  const stops = [
    followState(
      store,
      (state) => state.note,
      (note) => notes.push(note),
    ),
    followQuery(store, 'ids', [1], (news) => lists.push(news)),
  ]
  void store.setIn(['note'], 'typed')
  expect(notes).toEqual(['note', 'typed'])
  await step()
  await answer()
  await step(() => store.dispatch('add', 'c'))
  await step(() => runs.shift().reject(new Error('Offline')))
  for (const stop of stops) stop()
  await step(() => store.dispatch('set', { note: 'later', byId: {} }))
  expect([notes, lists, runs]).toMatchObject([
    ['note', 'typed'],
    [{ value: ['b'] }, { error: { message: 'Offline' } }],
    [],
  ])
})
