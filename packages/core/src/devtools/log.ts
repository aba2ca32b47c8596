import { isPlainObject, type Dictionary } from '../values/kinds.ts'

/** Rises with every change to the format. `replay` must go on reading the earlier ones. */
export const LOG_VERSION = 2

/** A call that the page made, or the end of one. `step` is the index of the call that ended. */
export type Step =
  | { kind: 'dispatch'; name: string; args: unknown[] }
  | { kind: 'setState'; patch: Dictionary; overwrite: boolean }
  | { kind: 'setIn'; path: (string | number)[]; value: unknown }
  | { kind: 'settled' | 'cancelled'; step: number }

/** What `record` gives and `replay` takes. It survives JSON where its arguments do. */
export interface Log {
  /** The lowest that has all its kinds of step, so that as many releases as possible can replay it. */
  version: 1 | 2
  steps: Step[]
}

/** Version 2 is version 1 with `setIn`. */
export const versionFor = (steps: Step[]): Log['version'] =>
  steps.some(({ kind }) => kind === 'setIn') ? 2 : 1

export const isPath = (path: unknown): path is (string | number)[] =>
  Array.isArray(path) && path.every((segment) => typeof segment === 'string' || typeof segment === 'number')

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
  if (version !== 1 && version !== 2) refuse(`it has no known version. ${remedy}`)
  if (!Array.isArray(steps)) return refuse(`it has no array of steps. ${remedy}`)
  for (let index = 0; index < steps.length; index++) {
    const lack = lackOf(steps as Dictionary[], index)
    if (lack) refuse(`steps[${index}] needs ${lack}. ${remedy}`)
  }
  return log as Log
}

function lackOf(steps: Dictionary[], index: number): string | false {
  const { kind, name, args, patch, overwrite, path, step } = Object(steps[index]) as Dictionary
  switch (kind) {
    case 'dispatch':
      return !(typeof name === 'string' && Array.isArray(args)) && 'a name and an array of args'
    case 'setState':
      return !(isPlainObject(patch) && typeof overwrite === 'boolean') && 'a patch and a boolean overwrite'
    case 'setIn':
      return !isPath(path) && 'an array of strings and numbers as its path'
    case 'settled':
    case 'cancelled': {
      const call = typeof step === 'number' && step < index ? steps[step]?.kind : undefined
      return (
        call !== 'dispatch' &&
        call !== 'setState' &&
        call !== 'setIn' &&
        'the index of an earlier call as its step'
      )
    }
    default:
      return 'the kind dispatch, setState, setIn, settled or cancelled'
  }
}
