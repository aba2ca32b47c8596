import { isEqual, isSame, type Comparison } from '../values/equal.ts'
import { typeOf } from '../values/kinds.ts'
import { Match, matchKeys, matchRows, movedRows, NOWHERE } from '../values/match.ts'
import { printStep } from '../values/paths.ts'
import { differingRows } from '../values/table-rows.ts'
import { isTable } from '../values/table.ts'
import { contentsOf, type Contents } from './contents.ts'
import { preview } from './preview.ts'

/** In a longer list, a row that was copied is compared with what stood in its place. Looking for it would stall the store. */
const MOST_SEARCHED = 20_000

/** Stands for the value at a path that leads to none. */
export const ABSENT: unique symbol = /* @__PURE__ */ Symbol()

/** An entry of a collection that came, went, moved or changed. */
export interface Difference {
  /** What its path has after that of the collection. */
  step: string
  before: unknown
  after: unknown
  movedFrom?: number
}

/** Whether two values are of one sort, and so can be compared entry by entry. */
export const areComparable = (before: unknown, after: unknown): boolean =>
  typeOf(before) === typeOf(after) &&
  isTable(before) === isTable(after) &&
  /^(Object|Map|Set|\w*Array)$/.test(typeOf(before))

/** The entries in which two comparable values differ, one at a time. Equal copies are no difference. */
export function* differencesOf(
  before: unknown,
  after: unknown,
  comparison: Comparison,
): Generator<Difference> {
  if (isTable(before) && isTable(after)) {
    for (const { key, before: old = ABSENT, after: row = ABSENT } of differingRows(before, after))
      if (!isEqual(old, row, comparison)) yield { step: printStep(key), before: old, after: row }
    return
  }

  const [old, next] = [contentsOf(before), contentsOf(after)] as Contents[]
  const stepTo = (key: unknown): string =>
    typeOf(after) === 'Map' ? `.get(${preview(key)})` : printStep(key)
  if (ArrayBuffer.isView(after)) {
    const itemOf = ({ size, valueAt }: Contents, at: number): unknown => (at < size ? valueAt(at) : ABSENT)
    for (let at = 0; at < Math.max(old.size, next.size); at++)
      if (!isSame(itemOf(old, at), itemOf(next, at)))
        yield { step: stepTo(at), before: itemOf(old, at), after: itemOf(next, at) }
    return
  }

  const { sources, taken } = matchOf(before, after, old, next)
  const moved = movedRows(sources)
  function* removals(): Generator<Difference> {
    for (let at = taken.indexOf(0); at >= 0; at = taken.indexOf(0, at + 1))
      yield { step: stepTo(old.keyAt(at)), before: old.valueAt(at), after: ABSENT }
  }

  if (!next.isKeyed) yield* removals()
  for (let at = 0; at < next.size; at++) {
    const source = sources[at]
    const [was, is] = [source === NOWHERE ? ABSENT : old.valueAt(source), next.valueAt(at)]
    const movedFrom = source !== NOWHERE && moved?.has(at) ? source : undefined
    if (movedFrom !== undefined || !isEqual(was, is, comparison))
      yield { step: stepTo(next.keyAt(at)), before: was, after: is, movedFrom }
  }
  if (next.isKeyed) yield* removals()
}

function matchOf(before: unknown, after: unknown, old: Contents, next: Contents): Match {
  if (Array.isArray(before) && Array.isArray(after)) {
    const match = after.length > MOST_SEARCHED ? new Match(before, after) : matchRows(before, after)
    // To a person, a row that took another's place is a change at that place.
    match.pairInPlace(() => true)
    return match
  }
  const [oldKeys, keys] = [old, next].map(({ size, isKeyed, keyAt, valueAt }) =>
    Array.from({ length: size }, (_, at) => (isKeyed ? keyAt(at) : valueAt(at))),
  )
  return matchKeys(oldKeys, keys)
}
