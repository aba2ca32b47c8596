import { isFunction } from '../common/functions.ts'
import { enter, isGenerator } from './effect.ts'
import type { Body } from './outcome.ts'
import type { Task } from './run.ts'

type Fn = (...args: unknown[]) => unknown

/** A function, or an object with a method or a method's name. */
export type Callable = Fn | [owner: unknown, method: Fn | PropertyKey]

export type Invocation = [callable: Callable, ...args: unknown[]]

function functionOf(callable: unknown): unknown {
  if (!Array.isArray(callable)) return callable
  const [owner, method] = callable as [Record<PropertyKey, unknown> | undefined, Fn | PropertyKey]
  return isFunction(method) ? method : owner?.[method]
}

export function assertCallable(effectName: string, candidate: unknown): asserts candidate is Callable {
  const found = functionOf(candidate)
  if (isFunction(found)) return
  const isMethod = Array.isArray(candidate)
  const where = isMethod ? ` for the method "${String(candidate[1])}"` : ''
  throw new TypeError(
    `${effectName}() needs a function, but got ${typeof found}${where}. ` +
      "Pass the function itself or [object, 'method'], and then its arguments.",
  )
}

/** For the chain of sagas in an error. */
export const nameOf = (callable: Callable): string => (functionOf(callable) as Fn).name

export const invoke = (callable: Callable, args: unknown[]): unknown =>
  isFunction(callable) ? callable(...args) : (functionOf(callable) as Fn).apply(callable[0], args)

/** Calls any function so that a task can run it: what it throws or returns becomes that task's own outcome. */
export function bodyOf(callable: Callable, args: unknown[]): Body {
  try {
    const result = invoke(callable, args)
    return isGenerator(result) ? result : waitFor(result)
  } catch (thrown) {
    return fail(thrown)
  }
}

/** Like `bodyOf`, where no task is current: what the function opens belongs to `task`. */
export function bodyIn(task: Task, callable: Callable, args: unknown[]): Body {
  const outer = enter(task)
  const body = bodyOf(callable, args)
  enter(outer)
  return body
}

function* waitFor(result: unknown): Generator<unknown, unknown> {
  return result === undefined ? result : yield result
}

// oxlint-disable-next-line require-yield -- it must be a generator, to fail as a task does
function* fail(thrown: unknown): Generator<unknown, never> {
  throw thrown
}
