import { isFunction } from '../../common/values.ts'
import { effect, instant, isGenerator, perform, type Runner } from '../effect.ts'
import { value } from '../outcome.ts'
import type { Effect, NeedsOf, ResultOf } from '../types.ts'

export type Callable = (...args: unknown[]) => unknown

export function assertFunction(effectName: string, candidate: unknown): asserts candidate is Callable {
  if (isFunction(candidate)) return
  throw new TypeError(
    `${effectName}() needs a function, but got ${typeof candidate}. Pass the function itself, then its arguments.`,
  )
}

const runCall: Runner<[fn: Callable, ...args: unknown[]]> = (task, resume, fn, ...args) => {
  const result = fn(...args)
  return isGenerator(result) ? task.call(result, resume, fn.name) : perform(task, result, resume)
}

/** Calls a function and gives its result. It waits for a promise, and runs a generator as a child task. */
export function call<Args extends unknown[], Result>(
  fn: (...args: Args) => Result,
  ...args: NoInfer<Args>
): Effect<ResultOf<Result>, NeedsOf<Result>> {
  assertFunction('call', fn)
  return effect('call', runCall, fn, ...args) as Effect<ResultOf<Result>, NeedsOf<Result>>
}

export function assertMilliseconds(effectName: string, ms: unknown): void {
  if (typeof ms === 'number' && !Number.isNaN(ms)) return
  const got = typeof ms === 'number' ? ms : typeof ms
  throw new TypeError(`${effectName}() needs a number of milliseconds, but got ${got}.`)
}

/** A timer with a longer delay would fire at once. */
const LONGEST_TIMER = 2 ** 31 - 1

const runDelay: Runner<[ms: number, result: unknown]> = (_task, resume, ms, result) => {
  let timer: ReturnType<typeof setTimeout>
  const wait = (left: number): void => {
    const done = (): void => (left > LONGEST_TIMER ? wait(left - LONGEST_TIMER) : resume(value(result)))
    timer = setTimeout(done, Math.min(left, LONGEST_TIMER))
  }
  wait(ms)
  return () => clearTimeout(timer)
}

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
      return yield call(fn, ...args)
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
): Effect<ResultOf<Result>, NeedsOf<Result>> {
  assertFunction('retry', fn)
  assertMilliseconds('retry', ms)
  return effect('retry', runRetry, tries, ms, fn, ...args) as Effect<ResultOf<Result>, NeedsOf<Result>>
}

const runSignal = /* @__PURE__ */ instant((task) => {
  const controller = (task.abortController ??= new AbortController())
  if (task.isCancelled()) controller.abort()
  return controller.signal
})

/** Gives an AbortSignal that aborts when this task is cancelled or fails. */
export const signal = (): Effect<AbortSignal> => effect('signal', runSignal)

const runGetContext = /* @__PURE__ */ instant(({ run: { environment } }, key: string) => {
  const found = environment.context[key]
  return found === (Object.prototype as Record<string, unknown>)[key] || key === '__proto__'
    ? undefined
    : found
})

/** Gives a dependency from the store's `context` option. */
export const getContext = <Value = unknown>(key: string): Effect<Value> =>
  effect('getContext', runGetContext, key)
