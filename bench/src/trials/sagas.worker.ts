import { call, callAction, fork, join, put, runStore, select, spawn, take } from 'sidesaga/worker'
import { scatter } from '../workloads/rows.ts'
import { programs } from './saga-programs.ts'

const state = { one: 1, total: 0, spins: 0, stops: 0 }
type State = typeof state

/** Four kinds of effect in turn, each of which adds one. `callAction` is what waiting takers hear. */
function* mixed(count: number): Generator<unknown, number> {
  yield* put({ total: 0 })
  for (let done = 0; done < count; done += 4) {
    const selected = yield* select(({ total }: State) => total + 1)
    const called = yield* call((total: number) => total + 1, selected)
    yield* put({ total: called + 1 })
    yield* callAction('addOne')
  }
  return yield* select(({ total }: State) => total)
}

const sagas = { ...programs({ call, select, fork, join }), mixed }

function* waiter(): Generator<unknown, void> {
  yield take('wake')
}

const app = runStore(
  {
    *run(_state, program: keyof typeof sagas, count: number) {
      const start = performance.now()
      const total = yield* call(sagas[program], count)
      return { total, ms: performance.now() - start }
    },
    addOne: ({ total }) => ({ total: total + 1 }),

    *park(_state, tasks: number) {
      for (let task = 0; task < tasks; task++) yield* spawn(waiter)
    },
    wake() {},

    /** Computes until it is cancelled. */
    *spin({ spins, stops }) {
      let total = 0
      try {
        yield* put({ spins: spins + 1 })
        for (;;) {
          for (let round = 0; round < 10_000; round++) total = scatter(total + round)
          yield
        }
      } finally {
        yield* put({ stops: stops + 1, total })
      }
    },
  },
  { state },
)

export type App = typeof app
