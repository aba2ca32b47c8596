import { MessageChannel } from 'node:worker_threads'
import { createStore, predictions, supervise } from 'sidesaga'
import { runStore } from 'sidesaga/worker'
import { onTestFinished, vi } from 'vitest'
import { settle } from '#library'

const initialState = { byId: { 1: { name: 'Ada' }, 2: { name: 'Brian' } }, note: 'note', ticks: 0 }

function remove({ byId }, id) {
  const { [id]: _removed, ...rest } = byId
  return { byId: rest }
}

const actions = {
  remove,
  predictedRemove: remove,
  add: ({ byId }, id, name) => ({ byId: { ...byId, [id]: { name } } }),
  tick: ({ ticks }) => ({ ticks: ticks + 1 }),
}

const idsOf = ({ byId }, { from = 0 } = {}) => Object.keys(byId).slice(from)

/** A supervised store of rows. Its query `slow` gives their ids only when the test calls `answer`. */
export async function listStore() {
  const unanswered: (() => void)[] = []
  const queries = {
    ping: () => 0,
    ids: vi.fn(idsOf),
    slow(state, options) {
      const ids = idsOf(state, options)
      return new Promise((resolve) => unanswered.push(() => resolve(ids)))
    },
  }
  const workers: any[] = []
  const supervisor = supervise(() => {
    const { port1, port2 } = new MessageChannel()
    onTestFinished(() => port2.close())
    workers.push(runStore(actions, { state: initialState, queries, endpoint: port2 }))
    return port1
  })
  const optimistic = predictions({ predictedRemove: remove })
  const store: any = createStore(initialState as never, supervisor, { optimistic, onError() {} })
  onTestFinished(store.destroy)
  await store.ready

  const { watch } = store
  const watches = new Set()
  store.watch = (...args) => {
    const stop = watch(...args)
    watches.add(stop)
    return () => (watches.delete(stop), stop())
  }

  /** A worker that has been busy answers calls first, and runs its live queries in its next turn. */
  async function catchUp() {
    await store.query('ping')
    await new Promise(setImmediate)
    await store.query('ping')
  }
  /** Does some work, and waits until the worker has answered and the page has rendered. */
  async function step(work: () => unknown = () => {}) {
    await settle(async () => (await work(), catchUp()))
    await settle(catchUp)
  }
  /** Ends the oldest runs of `slow`, or all. */
  const answer = (count = Infinity) =>
    step(async () => {
      await catchUp()
      for (const resolve of unanswered.splice(0, count)) resolve()
    })
  return { store, supervisor, workers, runs: queries.ids, watches, step, answer }
}
