import { inspect } from '../common/inspect.ts'
import { isPlainObject, typeOf } from '../common/values.ts'
import { fromWire, toWire } from '../protocol/wire-error.ts'

/** A structured clone whose Errors keep their names and fields, as they do in a delta. */
export function cloneState<Value>(value: Value): Value {
  const errors = [...inspect(value)].filter((part) => !isPlainObject(part) && typeOf(part) === 'Error')
  const [copy, copies] = structuredClone([value, errors] as const)
  for (const [at, error] of errors.entries()) {
    Object.defineProperties(copies[at], Object.getOwnPropertyDescriptors(fromWire(toWire(error))))
  }
  return copy
}
