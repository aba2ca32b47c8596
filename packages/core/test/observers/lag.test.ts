import { observeQuery } from 'sidesaga/bindings'
import { expect, test } from 'vitest'
import { random, seedCount } from '../support/random.ts'
import { follow, rowStore, select } from './support.ts'

const ALL_IDS = ['a', 'b', 'c', 'd', 'e', 'f']

async function shownList() {
  const made = await rowStore()
  const list = follow(observeQuery(made.store, 'ids', []))
  await made.step()
  await made.answer()
  return { ...made, list }
}

test('under a feed that the query never catches up with, a key goes with the first value from its commit on', async () => {
  const { store, runs, step, answer } = await shownList()
  const note = follow(select(store, (state) => state.note))
  let rows = 0
  const feed = () => step(() => store.dispatch('add', rows++))
  for (let count = 0; count < 4; count++) await feed()
  await step(() => store.dispatch('set', { note: undefined }))

  const shown = []
  for (let count = 0; count < 6; count++) {
    await feed()
    await answer(1)
    shown.push(note.last())
  }
  expect(shown).toEqual(['note', 'note', 'note', 'note', undefined, undefined])
  expect(runs).toHaveLength(4)
  // Nor does the old value come back for a component that mounts now.
  expect(select(store, (state) => state.note).get()).toBe(undefined)
})

test('a lag ends even if more runs are under way than the page keeps states for', async () => {
  const { store, runs, step, answer } = await shownList()
  const note = follow(select(store, (state) => state.note))
  for (let count = 0; count < 80; count++) await step(() => store.dispatch('add', count))
  await step(() => store.dispatch('set', { note: undefined }))
  for (let count = 80; count < 162; count++) {
    await step(() => store.dispatch('add', count))
    await answer(1)
  }
  expect([note.seen, runs.length]).toEqual([['note', undefined], 80])
})

test('a query that fails keeps its value, whose rows can still mount', async () => {
  const { store, runs, step, list } = await shownList()
  for (const id of ['a', 'b']) {
    await step(() => store.dispatch('remove', id))
    await step(() => runs.shift().reject(new Error('Offline')))
  }
  expect(list.last()).toMatchObject({ value: ['a', 'b'], error: { message: 'Offline' } })
  expect(select(store, (state) => state.byId.a.id).get()).toBe('a')
})

test.each(Array.from({ length: seedCount(20) }, (_, seed) => seed))(
  'every row that a value names can be selected, in any order of commits and answers (seed %i)',
  async (seed) => {
    const { below, pick, chance } = random(seed)
    const { store, runs, step, answer } = await rowStore()
    let query = observeQuery(store, 'ids', [0])
    let list = follow(query)
    const mounted = new Map()

    function render() {
      const ids = query.get().value ?? []
      for (const [id, row] of mounted)
        if ((!ids.includes(id) || chance(0.1)) && mounted.delete(id)) row.stop()
      for (const id of ids)
        if (!mounted.has(id)) mounted.set(id, follow(select(store, (state) => state.byId[id])))
      expect(ids.map((id) => mounted.get(id).last()?.id)).toEqual(ids)
    }

    for (let count = 0; count < 60; count++) {
      const id = pick(ALL_IDS)
      const moves = [
        () => void store.dispatch('add', id),
        () => void store.dispatch('remove', id),
        () => void store.dispatch('predictedRemove', id),
        () => void store.dispatch('set', { note: count }),
        () => runs.splice(below(runs.length), 1)[0]?.answer(),
        () => runs.shift()?.answer(),
        () => {
          list.stop()
          list = follow((query = observeQuery(store, 'ids', [below(2)], query)))
        },
      ]
      pick(moves)()
      await Promise.resolve()
      render()
      if (chance(0.6)) await step()
      render()
    }

    await step()
    await answer()
    const { byId } = store.getState()
    expect(ALL_IDS.map((id) => select(store, (state) => state.byId[id]).get())).toEqual(
      ALL_IDS.map((id) => byId[id]),
    )
  },
)
