import { indexedDb, saved } from 'sidesaga/persist'
import { put, runStore } from 'sidesaga/worker'

runStore(
  {
    *add(state, n) {
      yield* put({ count: state.count + n })
      yield* saved()
      yield* put({ status: 'saved' })
    },
  },
  {
    *start() {
      yield* put({ status: 'ready' })
    },
    queries: { mode: (state) => (Object.isFrozen(state) ? 'frozen' : 'not frozen') },
    persist: indexedDb({ name: 'counter', version: 1, keys: ['count'] }),
  },
)
