import { DEVELOPMENT } from '../../common/development.ts'
import { assertCallable, invoke, nameOf, type Callable, type Invocation } from '../callable.ts'
import { effect, instant, isGenerator, perform, type Runner } from '../effect.ts'
import { value } from '../outcome.ts'
import { startTimer } from '../timer.ts'
import type { Called, Effect, Method, MethodArgs, MethodName, MethodResult } from '../types.ts'

const runCall: Runner<Invocation> = (task, resume, callable, ...args) => {
  const result = invoke(callable, args)
  return isGenerator(result) ? task.call(result, resume, nameOf(callable)) : perform(task, result, resume)
}

/** Calls a function and gives its result. It waits for a promise, and runs a generator as a child task. */
export function call<Args extends unknown[], Result>(
  fn: (...args: Args) => Result,
  ...args: NoInfer<Args>
): Called<Result>
/** Calls an object's method by its name. */
export function call<Owner, Name extends MethodName<Owner>>(
  method: readonly [Owner, Name],
  ...args: MethodArgs<Owner, Name>
): Called<MethodResult<Owner, Name>>
/** Calls a function with an object as its `this`. */
export function call<Owner, Args extends unknown[], Result>(
  method: Method<Owner, Args, Result>,
  ...args: NoInfer<Args>
): Called<Result>
export function call(callable: unknown, ...args: unknown[]): unknown {
  assertCallable('call', callable)
  return effect('call', runCall, callable, ...args)
}

export function assertMilliseconds(effectName: string, ms: unknown): void {
  if (typeof ms === 'number' && !Number.isNaN(ms)) return
  const got = typeof ms === 'number' ? ms : typeof ms
  throw new TypeError(`${effectName}() needs a number of milliseconds, but got ${got}.`)
}

const runDelay: Runner<[ms: number, result: unknown]> = (_task, resume, ms, result) =>
  startTimer(ms, () => resume(value(result)))

/** Waits for so many milliseconds. It gives `true`, so that it shows as the winner of a `race`. */
export function delay(ms: number): Effect<true>
/** Waits for so many milliseconds, and gives `result`. */
export function delay<Result>(ms: number, result: Result): Effect<Result>
export function delay(ms: number, result: unknown = true): unknown {
  assertMilliseconds('delay', ms)
  return effect('delay', runDelay, ms, result)
}

function* attempt(tries: number, ms: number, fn: Callable, args: unknown[]): Generator<unknown, unknown> {
  for (let tried = 1; ; tried++) {
    try {
      return yield effect('call', runCall, fn, ...args)
    } catch (thrown) {
      if (!(tried < tries)) throw thrown
    }
    yield delay(ms)
  }
}

const runRetry: Runner<[tries: number, ms: number, fn: Callable, ...args: unknown[]]> = (
  task,
  resume,
  tries,
  ms,
  fn,
  ...args
) => task.call(attempt(tries, ms, fn, args), resume)

/** Like `call`, but makes up to `tries` attempts in all, `ms` apart. Throws the last attempt's error. */
export function retry<Args extends unknown[], Result>(
  tries: number,
  ms: number,
  fn: (...args: Args) => Result,
  ...args: NoInfer<Args>
): Called<Result> {
  assertCallable('retry', fn)
  assertMilliseconds('retry', ms)
  return effect('retry', runRetry, tries, ms, fn, ...args)
}

const runSignal = /* @__PURE__ */ instant((task) => {
  const controller = (task.abortController ??= new AbortController())
  if (task.isCancelled()) controller.abort()
  return controller.signal
})

/** Gives an AbortSignal that aborts when this task is cancelled or fails. */
export const signal = (): Effect<AbortSignal> => effect('signal', runSignal)

/** For each context, the keys that it has been found to lack. */
const lacked = /* @__PURE__ */ new WeakMap<object, Set<string>>()

/** A type cannot demand the key: a test gives only what its sagas use, and each run of a definition has its own context. */
function warnOfLack(context: object, key: string, action: string): void {
  const keys = lacked.get(context) ?? new Set()
  if (key in context || keys.has(key)) return
  lacked.set(context, keys.add(key))
  console.warn(
    `Action "${action}" asked getContext for "${key}", which the store's context option lacks. Add it, as undefined if it is optional.`,
  )
}

const runGetContext = /* @__PURE__ */ instant(({ run }, key: string) => {
  const { context = {} } = run.environment.options
  if (DEVELOPMENT) warnOfLack(context, key, run.action)
  const found = context[key]
  // A context may inherit its entries, as an instance of a class does. What every object inherits is no entry.
  return found === (Object.prototype as Record<string, unknown>)[key] || key === '__proto__'
    ? undefined
    : found
})

/** Gives a dependency from the store's `context` option. */
export const getContext = <Value = unknown>(key: string): Effect<Value> =>
  effect('getContext', runGetContext, key)
