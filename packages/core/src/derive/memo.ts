import { isFunction, isThenable } from '../common/functions.ts'
import { mayChangeInPlace } from '../host/running-query.ts'
import { EVERYTHING } from '../host/state.ts'
import { standsFor, track } from '../host/track.ts'
import { isObject } from '../values/kinds.ts'
import { forget, remember, sameItems } from './recent.ts'

interface Entry<Result> {
  /** The arguments, with the state itself in the place of a live query's stand-in for it. */
  key: unknown[]
  /** The keys that were read from such a stand-in, if there was one. */
  read?: Set<PropertyKey>
  result: Result
}

/**
 * Remembers what `fn` returned for its last few argument lists, which are compared by identity. A call that throws, or
 * whose promise is rejected, is not remembered.
 */
export function memo<Args extends unknown[], Result>(
  fn: (...args: Args) => Result,
): (...args: Args) => Result {
  if (!isFunction(fn)) throw new TypeError('memo needs a function.')
  const recent: Entry<Result>[] = []

  return (...args) => {
    // An object may have changed in place, so its identity says nothing.
    if (mayChangeInPlace() && args.some(isObject)) return fn(...args)

    const key = args.map(original)
    const standIns = args.filter(isStandIn)
    const known = recent.find((entry) => sameItems(entry.key, key))
    if (known) {
      remember(recent, known)
      for (const standIn of standIns) readAgain(standIn, known)
      return known.result
    }

    const read = standIns.length ? new Set<PropertyKey>() : undefined
    const given = read ? (args.map((arg) => (isStandIn(arg) ? track(arg, read) : arg)) as Args) : args
    const result = fn(...given)
    // The caller must get its own stand-in back, which no later caller may.
    if (isStandIn(result) && given.includes(result)) return args[given.indexOf(result)] as Result
    const entry = { key, read, result }
    remember(recent, entry)
    if (result instanceof Promise) result.catch(() => forget(recent, entry))
    return result
  }
}

const isStandIn = (value: unknown): value is object => isObject(value) && standsFor.has(value)

const original = (value: unknown): unknown => (isStandIn(value) ? original(standsFor.get(value)) : value)

/** A live query runs again when what it read has changed, so it must be seen to read what the remembered call did. */
function readAgain(standIn: object, { read, result }: Entry<unknown>): void {
  // There is no telling what was read from the state itself, or what a promise has yet to read.
  for (const key of !read || isThenable(result) ? [EVERYTHING] : read) Reflect.has(standIn, key)
}
