import { storeError } from '../common/errors.ts'
import { isObject, kindOf } from '../values/kinds.ts'

/* Catches changes in place, in development. */

/** Frozen all the way down. `Object.isFrozen` cannot tell that. */
const frozen = /* @__PURE__ */ new WeakSet<object>()

export function freeze(state: unknown): void {
  const pending = [state]
  while (pending.length) {
    const value = pending.pop()
    if (!isObject(value) || frozen.has(value)) continue
    const kind = Array.isArray(value) ? 'array' : kindOf(value)
    if (!kind) continue
    const hasMethods = kind === 'map' || kind === 'set'

    const before = pending.length
    if (hasMethods) (value as Map<unknown, unknown>).forEach((child, key) => pending.push(child, key))
    else for (const child of Object.values(value)) if (isObject(child)) pending.push(child)
    // A flat row is as quick to look at again as to look up, and millions of entries slow a WeakSet down.
    if (pending.length > before || kind !== 'object') frozen.add(value)

    if (hasMethods && Object.isExtensible(value)) {
      for (const method of ['add', 'set', 'delete', 'clear']) {
        if (method in value) Object.defineProperty(value, method, { value: refuseChange })
      }
    }
    try {
      Object.freeze(value)
    } catch {
      // A module's namespace cannot be frozen, and a Proxy may refuse. Production would not notice either.
    }
  }
}

function refuseChange(): never {
  throw new TypeError('This Map or Set is read-only')
}

/** How V8, SpiderMonkey, JavaScriptCore and Immer word it. */
const FROZEN_ERROR =
  /read ?only property|is read-only|not extensible|non-(writable|configurable)|(Cannot|Unable to) (delete|remove) |(been|modify) frozen/

/** Turns the engine's error about a frozen object into one that says what to do. Others pass through. */
export function explainFrozen(error: unknown, action: string): unknown {
  const isFrozenError =
    error instanceof TypeError || (error instanceof Error && error.message.startsWith('[Immer]'))
  if (!isFrozenError || !FROZEN_ERROR.test(error.message)) return error
  return storeError(
    'MUTATED_STATE',
    `Action "${action}" changed the state in place (${error.message}). Return a changed copy, or set mutable: true.`,
    error,
  )
}
