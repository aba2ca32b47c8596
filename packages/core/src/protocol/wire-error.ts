import type { StoreError } from '../common/errors.ts'
import { isObject, typeOf, type Dictionary } from '../common/values.ts'

/** An error as plain data. Cloning the error itself would lose its name and fields, or throw. */
export interface WireError {
  fields: Dictionary
  /** Fields that are errors themselves, such as `cause`. */
  errors: [key: string, error: WireError][]
}

export function toWire(thrown: unknown, ancestors: unknown[] = []): WireError {
  const error = (
    isObject(thrown) && !Array.isArray(thrown) ? thrown : { message: String(thrown), cause: thrown }
  ) as Dictionary
  const fields: [string, unknown][] = []
  const errors: WireError['errors'] = []
  for (const key of new Set(['name', 'message', 'stack', 'code', ...Object.getOwnPropertyNames(error)])) {
    try {
      const value = error[key]
      if (!(value instanceof Error || typeOf(value) === 'Error')) {
        if (value !== undefined) fields.push([key, structuredClone(value)])
      } else if (!ancestors.includes(value)) errors.push([key, toWire(value, [...ancestors, error])])
    } catch {
      // A field that cannot be cloned stays behind, and the rest still crosses.
    }
  }
  return { fields: Object.fromEntries(fields), errors }
}

export function fromWire({ fields, errors }: WireError): StoreError {
  const types = [TypeError, RangeError, SyntaxError, ReferenceError, URIError, EvalError]
  const Type = types.find(({ name }) => name === fields.name) ?? Error
  const error = new Type()
  const nested = errors.map(([key, wire]) => [key, fromWire(wire)] as const)
  for (const [key, value] of [...Object.entries(fields), ...nested]) {
    const enumerable = !/^(name|message|stack|cause|unsaved)$/.test(key)
    Object.defineProperty(error, key, { value, enumerable, writable: true, configurable: true })
  }
  return error
}
