/** The effects that both runtimes have. A plain `yield` runs them in either. */
export interface Effects {
  call(fn: (total: number) => number, total: number): unknown
  select(selector: (state: { one: number }) => number): unknown
  fork(saga: (total: number) => Generator<unknown, number>, total: number): unknown
  join(task: never): unknown
}

/** Counts up to `count`, and returns the total. */
type Program = (count: number) => Generator<unknown, number, never>

/** redux-saga recurses on synchronous effects, so both runtimes wait for a promise this often. */
const BETWEEN_WAITS = 200

const addOne = (total: number): number => total + 1
const selectOne = (state: { one: number }): number => state.one

/** The programs that the two runtimes are compared on. */
export function programs(effects: Effects): Record<'effects' | 'forks', Program> {
  function* child(total: number): Generator<unknown, number, number> {
    return yield effects.call(addOne, total)
  }
  return {
    *effects(count) {
      let total = 0
      for (let done = 0; done < count; done += 2) {
        if (done % BETWEEN_WAITS === 0) yield Promise.resolve()
        total = yield effects.call(addOne, total)
        total += yield effects.select(selectOne)
      }
      return total
    },
    *forks(count) {
      let total = 0
      for (let done = 0; done < count; done++) {
        if (done % BETWEEN_WAITS === 0) yield Promise.resolve()
        total = yield effects.join(yield effects.fork(child, total))
      }
      return total
    },
  }
}
