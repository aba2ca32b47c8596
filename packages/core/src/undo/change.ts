import { copy } from '../values/copy.ts'
import { collectionOf, entriesOf, type Entries } from '../values/entries.ts'
import type { Kind } from '../values/kinds.ts'
import { bytesOf } from '../values/leaves.ts'
import { NOWHERE, type Match } from '../values/match.ts'
import { putRows } from '../values/table-rows.ts'
import { findRow, type Row, type RowKey, type TableData } from '../values/table.ts'
import { memoize } from './memoize.ts'

/** What differs between two values, and no more. It leads from either one to the other. */
export type Change = Whole | Stretch | Edits | RowChanges

/** Stands for the value of an entry that is not there. */
export const ABSENT: unique symbol = /* @__PURE__ */ Symbol('absent')

/** One value took the place of another. */
export interface Whole {
  type: 'whole'
  before: unknown
  after: unknown
}

/** A part of a long text, or of a typed array's bytes, was replaced. */
export interface Stretch {
  type: 'stretch'
  at: number
  before: string | Uint8Array
  after: string | Uint8Array
}

/** Some entries of an array, an object, a Map or a Set changed. All others stay in their order. */
export interface Edits {
  type: 'edits'
  kind: Kind
  /** How many entries there were before. */
  size: number
  edits: Edit[]
  /** Set if the rows hold their own positions afterwards, so that the change depends on where they lay. */
  numbering?: Match['numbering']
}

/** What became of one entry. */
export interface Edit {
  /** A Set's members are their own keys. Of an array's rows, those that came or went have their id, if any. */
  key?: unknown
  from: number
  to: number
  /** Whether it came, went or moved. Otherwise it kept its place among the others. */
  shifts: boolean
  /** Whether this may have been another row's edit, or no edit but a removal and an addition. */
  isGuess?: boolean
  change?: Change
}

/** Some rows of a table changed. */
export interface RowChanges {
  type: 'rows'
  rows: Map<RowKey, Change>
}

export const whole = (before: unknown, after: unknown): Whole => ({ type: 'whole', before, after })

/** How many more entries there are after these edits. */
export const growthOf = (edits: Edit[]): number =>
  edits.reduce((sum, { from, to }) => sum + Number(from === NOWHERE) - Number(to === NOWHERE), 0)

/** Whether all that it changes lies in the rows of tables. */
export const changesOnlyRows = (change?: Change): boolean =>
  change?.type === 'rows' ||
  (change?.type === 'edits' && change.edits.every((edit) => !edit.shifts && changesOnlyRows(edit.change)))

/** The change that leads back. */
export function invert(root: Change): Change {
  const inverse = memoize((change: Change): Change => {
    switch (change.type) {
      case 'whole':
        return whole(change.after, change.before)
      case 'stretch':
        return { ...change, before: change.after, after: change.before }
      case 'rows':
        return { ...change, rows: new Map(Array.from(change.rows, ([key, row]) => [key, inverse(row)])) }
      case 'edits':
        return { ...change, size: change.size + growthOf(change.edits), edits: change.edits.map(invertEdit) }
    }
  })
  const invertEdit = (edit: Edit): Edit => ({
    ...edit,
    from: edit.to,
    to: edit.from,
    change: edit.change && inverse(edit.change),
  })
  return inverse(root)
}

/** Makes a change to a value that is equal to the one that it started from. The result shares all else with that. */
export function apply(rootValue: unknown, root: Change): unknown {
  const applyInside = memoize((change: Exclude<Change, Whole>, value: unknown): unknown => {
    if (change.type === 'stretch') return applyStretch(value, change)
    if (change.type === 'edits') return applyEdits(value as object, change, applyAny)
    const table = value as TableData
    const rows = Array.from(change.rows, ([key, row]) => [key, applyAny(findRow(table, key), row)] as const)
    return putRows(
      table,
      rows.map(([key, row]) => [key, row === ABSENT ? undefined : (row as Row)]),
    )
  })
  const applyAny = (value: unknown, change?: Change): unknown =>
    !change ? value : change.type === 'whole' ? change.after : applyInside(change, value)
  return applyAny(rootValue, root)
}

/** Takes a change back. */
export const revert = (value: unknown, change: Change): unknown => apply(value, invert(change))

function applyStretch(value: unknown, { at, before, after }: Stretch): unknown {
  if (typeof value === 'string')
    return value.slice(0, at) + (after as string) + value.slice(at + before.length)
  const result = copy(value)
  bytesOf(result)?.set(after as Uint8Array, at)
  return result
}

function applyEdits(
  collection: object,
  { kind, edits }: Edits,
  applyAny: (value: unknown, change?: Change) => unknown,
): object {
  const { keys, values } = entriesOf(collection, kind)
  const next: Entries = {
    keys: keys && rearranged(keys, edits, ({ from, key }) => (from === NOWHERE ? key : keys[from])),
    values: rearranged(values, edits, ({ from, change }) => applyAny(values[from], change)),
  }
  return collectionLike(collection, next, kind)
}

/** Puts what `itemOf` gives for each edit in its place, and the unedited items around those. */
function rearranged(items: unknown[], edits: Edit[], itemOf: (edit: Edit) => unknown): unknown[] {
  const arriving = edits.filter(({ to }) => to !== NOWHERE).sort((one, other) => one.to - other.to)
  const leaving = edits
    .map(({ from }) => from)
    .filter((from) => from !== NOWHERE)
    .sort((one, other) => one - other)
  const result = items.slice()
  result.length += growthOf(edits)
  for (let to = 0, from = 0, arrived = 0, left = 0; to < result.length; to++) {
    for (; left < leaving.length && leaving[left] === from; left++) from++
    result[to] =
      arrived < arriving.length && arriving[arrived].to === to ? itemOf(arriving[arrived++]) : items[from++]
  }
  return result
}

/** `collectionOf`, for an object that may have no prototype. */
export function collectionLike(model: object, entries: Entries, kind: Kind): object {
  const collection = collectionOf(entries, kind)
  return Object.getPrototypeOf(model) ? collection : (Object.setPrototypeOf(collection, null) as object)
}
