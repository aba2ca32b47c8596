import { inspect } from '../common/inspect.ts'
import { isFormData, readOut, restore } from '../protocol/read-out.ts'
import { toWire, type WireError } from '../protocol/wire-error.ts'
import { typeOf } from '../values/kinds.ts'

/** A clone of an Error loses its name and fields. For each that `cloneState` made, this has what the original held. */
const originals = /* @__PURE__ */ new WeakMap<object, WireError>()

/** How an Error in the state crosses. */
export const wireOfError = (error: object): WireError => originals.get(error) ?? toWire(error)

/** A structured clone, for the diff to describe in place of a value that may change. */
export function cloneState<Value>(value: Value): Value {
  const parts = [...inspect(value)]
  const errors = parts.filter((part) => typeOf(part) === 'Error')
  const both = [value, errors] as const
  const [copy, copies] = parts.some(isFormData)
    ? restore(structuredClone(readOut(both)))
    : structuredClone(both)
  errors.forEach((error, at) => originals.set(copies[at], toWire(error)))
  return copy
}
