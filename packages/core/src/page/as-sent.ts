import { inspect } from '../common/inspect.ts'
import { isFormData, readOut, restore } from '../protocol/read-out.ts'
import { isPlainData } from './plain-data.ts'

/**
 * A copy of a call's values as the worker gets them, which the caller can no longer change. Nothing if they cannot
 * cross: sending them fails too, and says where.
 */
export function asSent<Value extends object>(value: Value): Value | undefined {
  try {
    if (isPlainData(value) || ![...inspect(value)].some(isFormData)) return structuredClone(value)
  } catch {
    // It may hold a Proxy.
  }
  try {
    return restore(structuredClone(readOut(value)))
  } catch {
    return undefined
  }
}
