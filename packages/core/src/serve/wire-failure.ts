import type { Failure } from '../host/failure.ts'
import { toWire, type WireError } from '../protocol/wire-error.ts'

/** A failure as a page gets it: the error, with the action and the sagas among its fields. */
export function wireOf({ error, place }: Failure): WireError {
  const wire = toWire(error)
  Object.assign(wire.fields, place)
  return wire
}
