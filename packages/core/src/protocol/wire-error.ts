import type { StoreError } from '../common/errors.ts'
import { isObject, setOwn, typeOf, type Dictionary } from '../values/kinds.ts'

/** An error as plain data. Cloning the error itself would lose its name and fields, or throw. */
export interface WireError {
  fields: Dictionary
  /** The fields that are errors themselves, such as `cause`. Each holds a `WireError`. */
  errors: string[]
}

export function toWire(thrown: unknown, ancestors: unknown[] = []): WireError {
  const error = (
    isObject(thrown) && !Array.isArray(thrown) ? thrown : { message: String(thrown), cause: thrown }
  ) as Dictionary
  const fields: Dictionary = {}
  const errors: string[] = []
  for (const key of new Set(['name', 'message', 'stack', 'code', ...Object.getOwnPropertyNames(error)])) {
    try {
      const value = error[key]
      const isError = value instanceof Error || typeOf(value) === 'Error'
      if (value === undefined || ancestors.includes(value)) continue
      setOwn(fields, key, isError ? toWire(value, [...ancestors, error]) : structuredClone(value))
      if (isError) errors.push(key)
    } catch {
      // A field that cannot be cloned stays behind, and the rest still crosses.
    }
  }
  return { fields, errors }
}

export function fromWire({ fields, errors }: WireError): StoreError {
  const types = [TypeError, RangeError, SyntaxError, ReferenceError, URIError, EvalError]
  const Type = types.find(({ name }) => name === fields.name) ?? Error
  const error = new Type()
  for (const key in fields) {
    const value = errors.includes(key) ? fromWire(fields[key] as WireError) : fields[key]
    const enumerable = !/^(name|message|stack|cause|unsaved)$/.test(key)
    Object.defineProperty(error, key, { value, enumerable, writable: true, configurable: true })
  }
  return error
}
