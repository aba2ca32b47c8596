import { storeError } from '../common/errors.ts'
import { isFunction } from '../common/functions.ts'
import type { Seam } from '../host/seam.ts'
import { effect, instant } from '../saga/effect.ts'
import { service, type Service } from '../saga/service.ts'
import type { Called, Effect, Needs } from '../saga/types.ts'
import type { StepContext } from './types.ts'

/** How an effect finds the store, if that has a durable action. */
export const HOST: Service<Seam> = /* @__PURE__ */ service()

/** A replay performs its steps itself, so one that gets here is out of place. */
function refuseStep(_task: unknown, _resume: unknown, name: string): never {
  throw storeError(
    'NOT_REPLAYABLE',
    `The step "${name}" is outside a durable saga, or inside another step. Wrap the action in durable(), or use call().`,
  )
}

/**
 * In a durable saga, calls a function or a saga and stores its result. It is tried until it succeeds, and from then on
 * gives that result at once.
 *
 * @example const row = yield* step('save', ({ key, signal }) => api.rename(id, title, { key, signal }))
 */
export function step<Result>(name: string, fn: (context: StepContext) => Result): Called<Result>
export function step(name: string, fn: unknown): unknown {
  if (typeof name !== 'string' || !name || !isFunction(fn)) {
    throw new TypeError("step() needs a name and a function, as in step('save', ({ key, signal }) => …).")
  }
  return effect<unknown, [string, unknown]>('step', refuseStep, name, fn)
}

export type Selector = (state: unknown, ...args: unknown[]) => unknown

const runSelect = /* @__PURE__ */ instant(({ run }, selector?: Selector, ...args: unknown[]) => {
  const host = run.environment.service(HOST)
  const state = host ? run.scope.read(host.provisional) : run.state
  return selector ? selector(state, ...args) : state
})

/** Gives the state with the puts of all waiting durable calls over it, as pages and queries see it. */
export function selectProvisional<State>(): Effect<State, Needs<State>>
/** Gives `selector(state, ...args)` for that state. */
export function selectProvisional<State, Args extends unknown[], Value>(
  selector: (state: State, ...args: Args) => Value,
  ...args: Args
): Effect<Value, Needs<State>>
export function selectProvisional(...args: [selector?: Selector, ...args: unknown[]]): unknown {
  return effect('selectProvisional', runSelect, ...args)
}
