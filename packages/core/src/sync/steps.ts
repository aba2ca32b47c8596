import type { Frames } from '../common/frames.ts'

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
/** The values of an object, a Map or a Set, as a list. */
export const VALUES = 3
/** A copy of a list, or of an object of some size, with pairs of a key and the slot of its new value, or DELETED. */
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
/** A list of numbers, which cross several times faster in a typed array. */
export const NUMBERS = 10

/** From this many numbers on, a typed array crosses faster than a plain one. */
export const TYPED_FROM = 100

export const DELETED = -1
/** The slots themselves, as the source of a run. */
export const SLOTS = -1

/** The step that builds a kind of collection also names that kind. */
export type Kind = typeof LIST | typeof OBJECT | typeof MAP | typeof SET | typeof SPARSE

export type Step =
  | [step: typeof LITERAL, value: unknown]
  | [step: typeof NUMBERS, numbers: Float64Array]
  | [step: typeof CHILD, slot: number, key: string | number]
  | [step: typeof KEYS | typeof VALUES, slot: number]
  | [step: typeof EDIT, slot: number, size: number, ...changes: (string | number)[]]
  | [step: typeof LIST, length: number, runs: ArrayLike<number>]
  | [step: Exclude<Kind, typeof LIST>, keys: number, values: number, length?: number]

export type Steps = Frames<Step>
