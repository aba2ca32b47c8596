import { isPlainObject, type Dictionary } from '../values/kinds.ts'
import { EVERYTHING } from './mutability.ts'

/** What each stand-in stands for. */
export const standsFor = /* @__PURE__ */ new WeakMap<object, object>()

/** A stand-in for the state, which notes the top-level keys that are read through it. */
export function track(state: unknown, read: Set<PropertyKey>): unknown {
  if (!isPlainObject(state)) {
    read.add(EVERYTHING)
    return state
  }
  const noting =
    <Result>(trap: (target: Dictionary, key: PropertyKey) => Result) =>
    (target: Dictionary, key: PropertyKey = EVERYTHING): Result => {
      read.add(key)
      return trap(target, key)
    }
  const standIn = new Proxy(state, {
    get: noting(Reflect.get),
    has: noting(Reflect.has),
    ownKeys: noting(Reflect.ownKeys),
    getOwnPropertyDescriptor: noting(Reflect.getOwnPropertyDescriptor),
  })
  standsFor.set(standIn, state)
  return standIn
}
