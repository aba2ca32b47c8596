import type { Frames } from '../common/frames.ts'
import type { WireError } from '../protocol/wire-error.ts'

/*
 * A delta is a list of steps. Each makes one value and puts it in the next slot, from which later steps can take
 * it. Slot 0 holds the old value, and the last slot the new one. As steps never nest, the list can be cut anywhere.
 */

/** A value that crosses whole. */
export const LITERAL = 0
/** A property of a slot. */
export const CHILD = 1
/** The keys of an object or a Map, as a list. */
export const KEYS = 2
/** The values of any collection, as a list. Like KEYS, it says how many the worker expects there to be. */
export const VALUES = 3
/**
 * A changed copy of an object. A change is a key and its new value, or FROM_SLOT, a key and the slot of its
 * new value, or DELETED and a key. `byKey` says that the object is copied faster key by key than by a spread.
 */
export const EDIT = 4
/**
 * A list, made of runs. A run is three numbers: minus its length, the slot of a list (or SLOTS), and where in that it
 * starts. A lone number from 0 up picks one more item of the same list, so a sorted row costs four bytes.
 */
export const LIST = 5
export const OBJECT = 6
export const MAP = 7
export const SET = 8
/** An array with holes or named properties. */
export const SPARSE = 9
/** The string in a slot, with the part from `start` to `end` replaced. */
export const TEXT = 10
/** An Error, with the name and the fields that a clone would lose. */
export const ERROR = 11

/** From this many numbers on, a typed array crosses faster than a plain one. */
export const TYPED_FROM = 100

// These stand where an EDIT has a key, which is never a boolean.
export const FROM_SLOT = true
export const DELETED = false

/** The slots themselves, as the source of a run. */
export const SLOTS = -1

/** The step that builds a kind of collection also names that kind. */
export type Kind = typeof LIST | typeof OBJECT | typeof MAP | typeof SET | typeof SPARSE

export type Step =
  | [step: typeof LITERAL, value: unknown]
  | [step: typeof CHILD, slot: number, key: string | number]
  | [step: typeof KEYS | typeof VALUES, slot: number, kind: Kind, count: number]
  | [step: typeof EDIT, slot: number, byKey: boolean, ...changes: unknown[]]
  | [step: typeof TEXT, slot: number, start: number, end: number, inserted: string]
  | [step: typeof ERROR, error: WireError]
  | [step: typeof LIST, length: number, runs: ArrayLike<number>]
  | [step: Exclude<Kind, typeof LIST>, keys: number, values: number, length?: number]

export type Steps = Frames<Step>
