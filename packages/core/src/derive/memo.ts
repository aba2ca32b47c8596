import { isFunction, isThenable } from '../common/functions.ts'
import { EVERYTHING } from '../host/mutability.ts'
import { standsFor, track } from '../host/track.ts'
import { isObject } from '../values/kinds.ts'
import { Cache, canRemember } from './cache.ts'

interface Call<Result> {
  /** The keys that were read from a live query's stand-in for the state, if that was among the arguments. */
  read?: Set<PropertyKey>
  result: Result
}

/**
 * Remembers what `fn` returned for the argument lists of live queries, and for its last few others. They are compared
 * by identity. A call that throws, or whose promise is rejected, is not remembered.
 */
export function memo<Args extends unknown[], Result>(
  fn: (...args: Args) => Result,
): (...args: Args) => Result {
  if (!isFunction(fn)) throw new TypeError('memo needs a function.')
  const cache = new Cache<Call<Result>>()

  return (...args) => {
    const key = args.map(original)
    if (!key.every(canRemember)) return fn(...args)

    const standIns = args.filter(isStandIn)
    const [known] = cache.find(key)
    if (known) {
      for (const standIn of standIns) readAgain(standIn, known.value)
      return cache.use(known).result
    }

    const read = standIns.length ? new Set<PropertyKey>() : undefined
    const given = read ? (args.map((arg) => (isStandIn(arg) ? track(arg, read) : arg)) as Args) : args
    const result = fn(...given)
    // The caller must get its own stand-in back, which no later caller may.
    if (isStandIn(result) && given.includes(result)) return args[given.indexOf(result)] as Result
    const cached = cache.add(key, { read, result })
    if (result instanceof Promise) result.catch(() => cache.forget(cached))
    return result
  }
}

const isStandIn = (value: unknown): value is object => isObject(value) && standsFor.has(value)

const original = (value: unknown): unknown => (isStandIn(value) ? original(standsFor.get(value)) : value)

/** A live query runs again when what it read has changed, so it must be seen to read what the remembered call did. */
function readAgain(standIn: object, { read, result }: Call<unknown>): void {
  // There is no telling what was read from the state itself, or what a promise has yet to read.
  for (const key of !read || isThenable(result) ? [EVERYTHING] : read) Reflect.has(standIn, key)
}
