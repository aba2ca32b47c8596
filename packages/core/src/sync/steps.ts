import type { Frames } from '../common/frames.ts'
import type { FormFields } from '../protocol/read-out.ts'
import type { WireError } from '../protocol/wire-error.ts'
import type { Kind } from '../values/kinds.ts'

/*
 * A delta is a list of steps. Each makes one value and puts it in the next slot, from which later steps can take
 * it. Slot 0 holds the old value, and the last slot the new one. A light step lies inside the one that needs its
 * value, and takes no slot. No step is heavy, so the list can be cut into light pieces.
 *
 * A part is a value that a step needs. It is written as the length of the step that makes it and then that step's
 * items, or as the complement of the slot that has it.
 */

/** A value that crosses whole. */
export const LITERAL = 0
/** A property of the source. */
export const CHILD = 1
/** The keys of an object or a Map, as a list. */
export const KEYS = 2
/** The values of any collection, as a list. Like KEYS, it says how many the worker expects there to be. */
export const VALUES = 3
/**
 * A changed copy of an object. A change is a key and its new value, or MADE, a key and a part, or DELETED and a key.
 * `byKey` says that the object is copied faster key by key than by a spread.
 */
export const EDIT = 4
/**
 * A list, made of runs. A run is three numbers: minus its length, its list (a slot, SOURCE or ADDED), and where in that
 * it starts. A lone number from 0 up picks one more item of the same list, so a sorted row costs four bytes. Then each
 * change, which is a position and a part, replaces an item. `count` is the length that the worker expects of the source.
 */
export const LIST = 5
/** Any other collection, from a part for the list of its values and one for the list of its keys. */
export const COLLECTION = 6
/** A string, with the part from `start` to `end` replaced. */
export const TEXT = 7
/** An Error, with the name and the fields that a clone would lose. */
export const ERROR = 8
/** A FormData, which cannot be cloned. */
export const FORM = 9

// These stand where an EDIT has a key, which is never a boolean.
export const MADE = true
export const DELETED = false

// These stand where a step names the slot of its source.
/** The value that a step inside another replaces. */
export const REPLACED = -1
export const NO_SOURCE = -2

// These stand where a run names the slot of its list.
export const SOURCE = -1
export const ADDED = -2

/** In place of a part: the keys or the values are the source's own. */
export const UNCHANGED = 0

export type Step =
  | [step: typeof LITERAL, value: unknown]
  | [step: typeof ERROR, error: WireError]
  | [step: typeof FORM, fields: FormFields]
  | [step: typeof CHILD, source: number, key: string | number]
  | [step: typeof KEYS | typeof VALUES, source: number, kind: Kind, count: number]
  | [step: typeof EDIT, source: number, byKey: boolean, ...changes: unknown[]]
  | [step: typeof TEXT, source: number, start: number, end: number, inserted: string]
  | ListStep
  | [step: typeof COLLECTION, source: number, kind: Kind, length: number | undefined, ...parts: unknown[]]

export type ListStep = [
  step: typeof LIST,
  source: number,
  count: number,
  length: number,
  runs: ArrayLike<number>,
  added: unknown[],
  changes: unknown[],
]

export type Steps = Frames<Step>
