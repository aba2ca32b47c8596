import { isPlainObject, type Dictionary } from '../common/values.ts'

/** Rises with every change to the format. `replay` must go on reading the earlier ones. */
export const LOG_VERSION = 1

/** A call that the page made, or the end of one. `step` is the index of the call that ended. */
export type Step =
  | { kind: 'dispatch'; name: string; args: unknown[] }
  | { kind: 'setState'; patch: Dictionary; overwrite: boolean }
  | { kind: 'settled' | 'cancelled'; step: number }

/** What `record` gives and `replay` takes. It survives JSON where its arguments do. */
export interface Log {
  version: typeof LOG_VERSION
  steps: Step[]
}

/** Throws unless the whole of `log` can be replayed. */
export function readLog(log: unknown): Log {
  const refuse = (reason: string): never => {
    throw new TypeError(`The log cannot be replayed: ${reason}`)
  }
  const remedy = 'Give replay what record(store).stop() returned.'
  if (typeof log === 'string') refuse('it is a string. Parse it first.')
  const { version, steps } = Object(log) as Dictionary
  if (typeof version === 'number' && version > LOG_VERSION) {
    refuse(`it has version ${version}, and this sidesaga reads up to ${LOG_VERSION}. Upgrade sidesaga.`)
  }
  if (version !== LOG_VERSION) refuse(`it has no known version. ${remedy}`)
  if (!Array.isArray(steps)) return refuse(`it has no array of steps. ${remedy}`)
  for (let index = 0; index < steps.length; index++) {
    const lack = lackOf(steps as Dictionary[], index)
    if (lack) refuse(`steps[${index}] needs ${lack}. ${remedy}`)
  }
  return log as Log
}

function lackOf(steps: Dictionary[], index: number): string | false {
  const { kind, name, args, patch, overwrite, step } = Object(steps[index]) as Dictionary
  switch (kind) {
    case 'dispatch':
      return !(typeof name === 'string' && Array.isArray(args)) && 'a name and an array of args'
    case 'setState':
      return !(isPlainObject(patch) && typeof overwrite === 'boolean') && 'a patch and a boolean overwrite'
    case 'settled':
    case 'cancelled': {
      const call = typeof step === 'number' && step < index ? steps[step]?.kind : undefined
      return call !== 'dispatch' && call !== 'setState' && 'the index of an earlier call as its step'
    }
    default:
      return 'the kind dispatch, setState, settled or cancelled'
  }
}
