import { isFunction } from '../../common/functions.ts'
import { effect, instant, type Runner } from '../effect.ts'
import { error, value } from '../outcome.ts'
import type { Effect, KeysOf, Needs } from '../types.ts'

type Selector = (state: unknown, ...args: unknown[]) => unknown

const runPut = /* @__PURE__ */ instant(({ run, scheduler }, patch: unknown) => {
  run.environment.commit(isFunction(patch) ? patch(run.state) : patch, run)
  scheduler.flush()
  scheduler.admitCancellation()
})

/** Commits the patch that a function makes from the present state. */
export function put<State, const Patch>(
  update: (state: State) => Patch,
): Effect<void, Needs<State, Patch, KeysOf<Patch>>>
/** Commits a patch, or `replace(state)`. Throws into the saga if the commit is refused. */
export function put<const Patch>(patch: Patch): Effect<void, Needs<unknown, Patch, KeysOf<Patch>>>
export function put(patch: unknown): unknown {
  return effect('put', runPut, patch)
}

const runSelect = /* @__PURE__ */ instant(({ run }, selector?: Selector, ...args: unknown[]) =>
  selector ? selector(run.state, ...args) : run.state,
)

/** Gives the present state. */
export function select<State>(): Effect<State, Needs<State>>
/** Gives `selector(state, ...args)` for the present state. */
export function select<State, Args extends unknown[], Value>(
  selector: (state: State, ...args: Args) => Value,
  ...args: Args
): Effect<Value, Needs<State>>
export function select(...args: [selector?: Selector, ...args: unknown[]]): unknown {
  return effect('select', runSelect, ...args)
}

const runSelectRoot = /* @__PURE__ */ instant(({ run }, selector?: Selector, ...args: unknown[]) => {
  const root = run.environment.getState()
  return selector ? selector(root, ...args) : root
})

/** Gives the whole state, also inside a slice. */
export function selectRoot<Root = unknown>(): Effect<Root>
/** Gives `selector(root, ...args)` for the whole state, also inside a slice. */
export function selectRoot<Root, Args extends unknown[], Value>(
  selector: (root: Root, ...args: Args) => Value,
  ...args: Args
): Effect<Value>
export function selectRoot(...args: [selector?: Selector, ...args: unknown[]]): unknown {
  return effect('selectRoot', runSelectRoot, ...args)
}

const runUntil: Runner<[test: Selector]> = ({ run }, resume, test) => {
  const { listeners } = run.environment
  const stop = (): void => void listeners.delete(check)
  listeners.add(check)
  function check(): void {
    let outcome
    try {
      if (!test(run.state)) return
      outcome = value(run.state)
    } catch (thrown) {
      outcome = error(thrown)
    }
    stop()
    resume(outcome)
  }
  check()
  return stop
}

/** Waits until the state passes a test, and gives that state. It does not wait if the state passes already. */
export function until<State>(test: (state: State) => unknown): Effect<State, Needs<State>> {
  return effect('until', runUntil, test as Selector)
}
