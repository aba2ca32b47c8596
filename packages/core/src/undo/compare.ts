import { entriesOf, type Entries } from '../values/entries.ts'
import { isEqual, isSame } from '../values/equal.ts'
import { isObject, kindOf, typeOf, type Kind } from '../values/kinds.ts'
import { bytesOf } from '../values/leaves.ts'
import { idOf, matchKeys, matchRows, movedRows, NOWHERE } from '../values/match.ts'
import { differingRows } from '../values/table-rows.ts'
import { isTable, type RowKey, type TableData } from '../values/table.ts'
import { ABSENT, whole, type Change, type Edit, type Stretch } from './change.ts'
import { memoize } from './memoize.ts'

/** A value with no more entries than this, at all depths, is held as it is, and so comes back as the same object. */
const LIGHTEST_OPENED = 64
/** So many characters or bytes weigh as much as an entry. */
const BYTES_PER_ENTRY = 32
/** What lies deeper is held as it is. */
const DEEPEST = 200

/** Collections that are known not to be light. To count an object's keys is to list them all. */
const wide = /* @__PURE__ */ new WeakSet<object>()

type Compare = (before: unknown, after: unknown) => Change | undefined

/** The change from one value to another, or nothing if they are equal. */
export function changeBetween(rootBefore: unknown, rootAfter: unknown): Change | undefined {
  const ancestors = new Set<unknown>()
  let hasCycle = false

  const compareHeavy = memoize((before: unknown, after: unknown): Change | undefined => {
    hasCycle ||= ancestors.has(before)
    if (hasCycle) return undefined
    if (ancestors.size > DEEPEST) return unlessEqual(before, after)
    ancestors.add(before)
    const change = compareParts(before, after, compare)
    ancestors.delete(before)
    return change
  })
  const compare: Compare = (before, after) => {
    if (isSame(before, after)) return undefined
    if (before === ABSENT || after === ABSENT) return whole(before, after)
    return isLight(before) && isLight(after) ? unlessEqual(before, after) : compareHeavy(before, after)
  }

  const change = compare(rootBefore, rootAfter)
  // A cycle cannot be built again from its parts.
  return hasCycle ? unlessEqual(rootBefore, rootAfter) : change
}

/** Takes apart a change that was held whole because it is light. Any other stays as it is. */
export const opened = (change: Change): Change =>
  (change.type === 'whole' &&
    isLight(change.before) &&
    isLight(change.after) &&
    compareParts(change.before, change.after, changeBetween)) ||
  change

const unlessEqual: Compare = (before, after) => (isEqual(before, after) ? undefined : whole(before, after))

function compareParts(before: unknown, after: unknown, compare: Compare): Change | undefined {
  if (isTable(before) || isTable(after)) {
    const areAlike = isTable(before) && isTable(after) && before.field === after.field
    return areAlike ? compareTables(before, after, compare) : whole(before, after)
  }
  const kind = kindOf(before)
  // An object with another id is another thing, however much the two have in common.
  if (kind && kind !== 'sparse' && kind === kindOf(after) && idOf(before) === idOf(after))
    return compareCollections(before, after, kind, compare)
  return unlessEqual(before, after) && (stretchBetween(before, after) ?? whole(before, after))
}

function compareTables(before: TableData, after: TableData, compare: Compare): Change | undefined {
  const rows = new Map<RowKey, Change>()
  for (const row of differingRows(before, after)) {
    const change = compare(row.before ?? ABSENT, row.after ?? ABSENT)
    if (change) rows.set(row.key, change)
  }
  return rows.size ? { type: 'rows', rows } : undefined
}

function compareCollections(
  before: unknown,
  after: unknown,
  kind: Kind,
  compare: Compare,
): Change | undefined {
  const [allOld, all] = [entriesOf(before, kind), entriesOf(after, kind)]
  if (all.values.length > LIGHTEST_OPENED) wide.add(after as object)
  const { start, old, next } = withoutSharedEnds(allOld, all)
  const [oldKeys, keys] = [old, next].map((entries) => (kind === 'set' ? entries.values : entries.keys))
  const { sources, taken, guesses, isUnclear, numbering } =
    oldKeys && keys ? matchKeys(oldKeys, keys) : matchRows(old.values, next.values, all.values)
  const moved = movedRows(sources)
  const edits: Edit[] = []

  for (let at = taken.indexOf(0); at >= 0; at = taken.indexOf(0, at + 1)) {
    const key = oldKeys ? oldKeys[at] : idOf(old.values[at])
    const change = whole(old.values[at], ABSENT)
    edits.push({ key, from: start + at, to: NOWHERE, shifts: true, isGuess: isUnclear, change })
  }
  for (let at = 0; at < sources.length; at++) {
    const [source, value, to] = [sources[at], next.values[at], start + at]
    if (source === NOWHERE) {
      const key = keys ? keys[at] : idOf(value)
      edits.push({ key, from: NOWHERE, to, shifts: true, isGuess: isUnclear, change: whole(ABSENT, value) })
      continue
    }
    const change = compare(old.values[source], value)
    const shifts = !!moved?.has(at)
    if (change || shifts)
      edits.push({ key: keys?.[at], from: start + source, to, shifts, isGuess: guesses.has(at), change })
  }
  if (!edits.length) return undefined
  const isNumbered = numbering === 'rewritten' || edits.some(({ shifts }) => shifts)
  return {
    type: 'edits',
    kind,
    size: allOld.values.length,
    edits,
    numbering: isNumbered ? numbering : undefined,
  }
}

/** The entries that lie between the first and the last that are not identical, and where they start. */
function withoutSharedEnds(old: Entries, next: Entries): { start: number; old: Entries; next: Entries } {
  const [oldSize, size] = [old.values.length, next.values.length]
  const isShared = (from: number, to: number): boolean =>
    isSame(old.values[from], next.values[to]) && (!old.keys || isSame(old.keys[from], next.keys?.[to]))
  const shorter = Math.min(oldSize, size)
  let [start, end] = [0, 0]
  while (start < shorter && isShared(start, start)) start++
  while (start + end < shorter && isShared(oldSize - 1 - end, size - 1 - end)) end++
  const cut = ({ keys, values }: Entries): Entries => ({
    keys: keys?.slice(start, keys.length - end),
    values: values.slice(start, values.length - end),
  })
  return { start, old: cut(old), next: cut(next) }
}

/** For two long texts, and for two long typed arrays of one type and size. */
function stretchBetween(before: unknown, after: unknown): Stretch | undefined {
  const [old, next] = [before, after].map((value) => (typeof value === 'string' ? value : bytesOf(value)))
  if (!old || !next || typeOf(before) !== typeOf(after) || isLight(before)) return undefined
  if (typeof old !== 'string' && old.length !== next.length) return undefined
  const shorter = Math.min(old.length, next.length)
  let [at, kept] = [0, 0]
  while (at < shorter && old[at] === next[at]) at++
  while (at + kept < shorter && old[old.length - 1 - kept] === next[next.length - 1 - kept]) kept++
  // A slice of a text would keep all of that text alive.
  const [gone, come] = [old, next].map((each) => structuredClone(each.slice(at, each.length - kept)))
  return { type: 'stretch', at, before: gone, after: come }
}

/** A table never is, since others may change its rows while a step that holds it waits to be undone. */
function isLight(root: unknown): boolean {
  let room = LIGHTEST_OPENED
  const ancestors: unknown[] = []

  function fits(value: unknown): boolean {
    if (typeof value === 'string') return (room -= value.length / BYTES_PER_ENTRY) >= 0
    if (!isObject(value) || ancestors.includes(value)) return true
    if (isTable(value) || wide.has(value) || (Array.isArray(value) && value.length > room)) return false
    const kind = kindOf(value)
    if (!kind) return (room -= (bytesOf(value)?.length ?? 0) / BYTES_PER_ENTRY) >= 0
    const { values } = entriesOf(value, kind)
    ancestors.push(value)
    const doesFit = (room -= values.length) >= 0 && values.every(fits)
    ancestors.pop()
    return doesFit
  }

  return fits(root)
}
