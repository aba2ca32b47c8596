import { latest, put, runStore } from 'sidesaga/worker'

const state = { count: 0, last: { id: 0 } }
type State = typeof state

const record = ({ count }: State, id: number): State => ({ count: count + 1, last: { id } })

function* recordInSaga(current: State, id: number) {
  yield* put(record(current, id))
}

const app = runStore(
  {
    plain: record,
    async: (current, id: number) => Promise.resolve(record(current, id)),
    saga: recordInSaga,
    // Every call has a key of its own, so a policy that kept its keys would grow.
    keyed: latest(recordInSaga, { key: (id: number) => id }),
  },
  { state },
)

export type App = typeof app
