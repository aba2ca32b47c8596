import { kindOf, typeOf } from '../../values/kinds.ts'

/*
 * How format 2 says what changed inside a value. These shapes are on users' disks: add none without a new format,
 * and change the meaning of none. They are no part of the protocol, which is free to change with each release.
 */

export type Edit = Replacement | TextEdit | BytesEdit | CollectionEdit

export interface Replacement {
  kind?: undefined
  value: unknown
}

/** Puts `text` in place of `removed` UTF-16 code units. */
export interface TextEdit {
  kind: 'text'
  at: number
  removed: number
  text: string
}

/** Overwrites part of an ArrayBuffer, a typed array or a DataView. */
export interface BytesEdit {
  kind: 'bytes'
  at: number
  bytes: Uint8Array
}

export type EditedKind = 'array' | 'set' | 'object' | 'map'

const KINDS_OF_INSTANCES: Partial<Record<string, EditedKind>> = { Object: 'object', Map: 'map', Set: 'set' }

/** An instance of a class is edited as the plain collection that it comes back as. A sparse array is stored whole. */
export function editedKindOf(value: unknown): EditedKind | undefined {
  const kind = kindOf(value)
  return kind === 'sparse' ? undefined : (kind ?? KINDS_OF_INSTANCES[typeOf(value)])
}

/** Any collection, as its values in order. Objects and Maps have a key for each. */
export interface Contents {
  keys?: unknown[]
  values: unknown[]
}

export interface CollectionEdit {
  kind: EditedKind
  splice?: Splice
  /** Applied after the splice, to the values at these positions. */
  changes: [position: number, edit: Edit][]
}

/** Puts the pieces in place of `removed` entries. */
export interface Splice {
  at: number
  removed: number
  pieces: (Contents | Moved)[]
}

/** Some of the removed entries, by their position before the splice. No entry is in two of these. */
export interface Moved {
  from: number
  count: number
}
