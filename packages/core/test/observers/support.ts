import { predictions } from 'sidesaga'
import { Selection } from 'sidesaga/bindings'
import { onTestFinished } from 'vitest'
import { portStore } from '../support/stores.ts'

const remove = ({ byId: { ...byId } }, id) => (delete byId[id], { byId })

/** A store of rows. Each run of its query `ids` waits in `runs`, until the test ends it. */
export async function rowStore() {
  const runs = []
  const { store } = portStore(
    {
      remove,
      predictedRemove: remove,
      add: ({ byId }, id) => ({ byId: { ...byId, [id]: { id } } }),
      set: (_state, patch) => patch,
    },
    {
      state: { byId: { a: { id: 'a' }, b: { id: 'b' } }, note: 'note' },
      queries: {
        ping: () => 0,
        ids({ byId }, from = 0) {
          const ids = Object.keys(byId).slice(from)
          return new Promise((resolve, reject) => runs.push({ ids, answer: () => resolve(ids), reject }))
        },
      },
      page: { optimistic: predictions({ predictedRemove: remove }) },
    },
  )
  await store.ready

  /** Does some work, and waits until the worker is idle and the page has heard all. */
  async function step(work: () => unknown = () => {}) {
    await work()
    await store.query('ping')
    await new Promise(setImmediate)
    await store.query('ping')
  }
  const answer = (count = Infinity) => step(() => runs.splice(0, count).forEach((run) => run.answer()))
  return { store, runs, step, answer }
}

/** Subscribes, and keeps each different thing that the observer gives or throws. */
export function follow(observer) {
  const seen = []
  function look() {
    let value
    try {
      value = observer.get()
    } catch (error) {
      value = error
    }
    if (!seen.length || seen.at(-1) !== value) seen.push(value)
  }
  look()
  const stop = observer.subscribe(look)
  onTestFinished(stop)
  return { seen, stop, last: () => seen.at(-1) }
}

export const select = (store, selector, isEqual = Object.is) =>
  new Selection(store).observe(selector, isEqual)
