import { put, runStore } from 'sidesaga/worker'

await new Promise((resolve) => setTimeout(resolve, 20))

runStore(
  {
    keep: (_state, kept) => ({ kept }),
    *add(state, n) {
      yield put({ count: state.count + n })
      return 'added'
    },
  },
  { state: { count: 0 } },
)
