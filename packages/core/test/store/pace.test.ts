import { put } from 'sidesaga/worker'
import { expect, onTestFinished, test, vi } from 'vitest'
import { portStore } from '../support/stores.ts'
import { meter } from '../support/traffic.ts'

const COMMITS = 8000
const FRAMES = 50

/** A store whose clock moves only with its commits, so that they take `FRAMES` frames on any machine. */
async function countingStore() {
  let now = 0
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => now)
  onTestFinished(() => clock.mockRestore())
  function add({ count }) {
    now += (FRAMES * 16) / COMMITS
    return { count: count + 1 }
  }
  function* addAll(_state, breathes) {
    for (let done = 0; done < COMMITS; done++) {
      yield* put(add)
      if (breathes) yield
    }
  }
  const made = portStore({ add, addAll }, { state: { count: 0 }, queries: { count: ({ count }) => count } })
  await made.store.ready
  return made
}

test.each([
  ['a saga’s puts', (store) => store.dispatch('addAll', false)],
  ['puts between bare yields', (store) => store.dispatch('addAll', true)],
  ['dispatches', (store) => Promise.all(Array.from({ length: COMMITS }, () => store.dispatch('add')))],
])('a flood of %s wakes the page about once a frame', async (_what, flood) => {
  const { store, hostPort } = await countingStore()
  const { sizes } = meter(hostPort)
  await flood(store)
  expect(store.getState().count).toBe(COMMITS)
  expect(sizes.length).toBeGreaterThan(FRAMES / 2)
  expect(sizes.length).toBeLessThan(FRAMES + 20)
})

test('a live query keeps up with a flood of commits', async () => {
  const { store } = await countingStore()
  const counts = []
  store.watch('count', [], (count) => counts.push(count))
  await store.dispatch('addAll', false)
  expect(counts.length).toBeGreaterThan(FRAMES / 2)
  expect(counts.at(-1)).toBe(COMMITS)
})
