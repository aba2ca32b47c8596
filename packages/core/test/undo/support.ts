import { undoHistory } from 'sidesaga/undo'
import { call, put } from 'sidesaga/worker'
import { inlineStore, sleep } from '../support/stores.ts'

/** A store with a history, whose `play` saga commits each change that the test hands it, until the test ends it. */
export async function storeWithHistory(state, history, { actions, ...options } = {}) {
  const scripts = []
  const made = inlineStore(
    {
      set: (_state, patch) => patch,
      refresh: (_state, patch) => patch,
      *play(_state, index) {
        for (;;) {
          const { change, done } = yield* call(() => new Promise((resolve) => (scripts[index] = resolve)))
          if (!change) return
          yield* put(change)
          done()
        }
      },
      ...actions,
    },
    { state, history: undoHistory(history), ...options },
  )
  const { store } = made
  await store.ready

  async function begin() {
    const index = scripts.push(undefined) - 1
    const dispatch = store.dispatch('play', index)
    const isWaiting = async (earlier) => {
      await Promise.resolve()
      while (scripts[index] === earlier) await sleep()
    }
    await isWaiting(undefined)
    return {
      async commit(change) {
        const resume = scripts[index]
        await new Promise((done) => resume({ change, done }))
        await isWaiting(resume)
      },
      end() {
        scripts[index]({})
        return dispatch
      },
    }
  }

  /** Goes one way as far as it can, and gives each state on the way. */
  async function walk(direction) {
    const states = []
    while ((await store.query('history/status'))[direction === 'undo' ? 'canUndo' : 'canRedo']) {
      await store.dispatch(`history/${direction}`)
      states.push(store.getState())
    }
    return states
  }

  return { ...made, begin, undoAll: () => walk('undo'), redoAll: () => walk('redo') }
}
