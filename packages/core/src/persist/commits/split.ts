import { plainCopy } from '../../values/copy.ts'
import { entriesOf } from '../../values/entries.ts'
import { isSame } from '../../values/equal.ts'
import { fingerprint } from '../../values/fingerprint.ts'
import { isObject, isPlainObject, kindOf, typeOf } from '../../values/kinds.ts'
import { setKeys } from '../../values/paths.ts'
import { differingRows } from '../../values/table-rows.ts'
import { isTable, type TableData } from '../../values/table.ts'
import { isStoredEqual } from '../format/labels.ts'
import { ABSENT, fieldOf } from '../format/places.ts'

/*
 * A **unit** is what conflicts as a whole: a place, or a row of a table, each less the rows of the tables inside it.
 */

/** No table is looked for below this depth, where a worker's stack could run out. */
const DEEPEST_SEARCHED = 200

/** The keys of objects and Maps, and the positions in arrays, that lead from a unit to a table in it. */
export type Route = readonly unknown[]

/** How two versions of a unit differ. */
export interface Split {
  /** Whether they differ in more than the rows of their tables. */
  isChanged: boolean
  /** The tables that lie in both and are not identical. Those in an array that has changed are left out. */
  tables: { route: Route; before: TableData; after: TableData }[]
}

export const areAlikeTables = (a: unknown, b: unknown): boolean =>
  isTable(a) && isTable(b) && a.field === b.field

/** With `listsIdentical`, it also lists the identical tables that plain objects lead to. */
export function split(before: unknown, after: unknown, listsIdentical = false): Split {
  const tables: Split['tables'] = []
  const route: unknown[] = []
  /** Keeps a cycle, or an object at many paths, from being walked again and again. */
  const visits = new Map<object, { old: unknown; differs: boolean }>()

  function differ(old: unknown, next: unknown): boolean {
    if (isSame(old, next) && !(listsIdentical && isPlainObject(next))) return false
    if (!isObject(old) || !isObject(next)) return true
    if (areAlikeTables(old, next)) {
      tables.push({ route: [...route], before: old as TableData, after: next as TableData })
      return false
    }
    const earlier = visits.get(next)
    if (earlier?.old === old) return earlier.differs
    const visit = { old, differs: false }
    const found = tables.length
    visits.set(next, visit)
    visit.differs = collectionsDiffer(old, next)
    if (tables.length > found) visits.delete(next)
    return visit.differs
  }

  function differAt(key: unknown, old: unknown, next: unknown): boolean {
    route.push(key)
    const differs = differ(old, next)
    route.pop()
    return differs
  }

  function collectionsDiffer(old: object, next: object): boolean {
    const kind = route.length < DEEPEST_SEARCHED && !isTable(old) && !isTable(next) && kindOf(next)
    if ((kind !== 'array' && kind !== 'object' && kind !== 'map') || kind !== kindOf(old))
      return !isStoredEqual(asStored(old), asStored(next))

    const [olds, news] = [entriesOf(old, kind), entriesOf(next, kind)]
    let differs = olds.values.length !== news.values.length
    if (!news.keys) {
      const found = tables.length
      differs ||= news.values.some(
        (item, at) => !isSame(item, olds.values[at]) && differAt(at, olds.values[at], item),
      )
      // A position says nothing of which item is which, once the items have changed.
      if (differs) tables.length = found
      return differs
    }
    for (const [at, key] of news.keys.entries()) {
      const isInPlace = isStoredEqual(olds.keys?.[at], key)
      const oldValue = isInPlace ? olds.values[at] : childAt(old, key)
      differs = differAt(key, oldValue, news.values[at]) || !isInPlace || differs
    }
    return differs
  }

  return { isChanged: differ(before, after), tables }
}

/** An instance of a class comes back from storage as plain data. */
const asStored = (value: object): unknown =>
  typeOf(value) === 'Object' && !kindOf(value) ? plainCopy(value) : value

/** Adds a name for each unit that differs between two versions of the one called `name`. */
export function addChangedUnits(names: Set<string>, name: string, before: unknown, after: unknown): void {
  const { isChanged, tables } = split(before, after)
  if (isChanged) names.add(name)
  for (const table of tables) {
    for (const row of differingRows(table.before, table.after))
      addChangedUnits(names, name + fingerprint([...table.route, row.key]), row.before, row.after)
  }
}

/** One step of a route. */
export function childAt(parent: unknown, key: unknown): unknown {
  if (typeOf(parent) !== 'Map') return fieldOf(parent, key as string)
  const map = parent as Map<unknown, unknown>
  return map.has(key) ? map.get(key) : ABSENT
}

/** A copy of `root` with a table at a route. Where the way is missing, it gets empty collections like those of `model`. */
export function withTable(root: unknown, route: Route, table: TableData, model = root): unknown {
  if (!route.length) return table
  const [key, ...rest] = route
  const child = withTable(childAt(root, key), rest, table, childAt(model, key))
  if (typeOf(model) === 'Map')
    return new Map(root === ABSENT ? [] : (root as Map<unknown, unknown>)).set(key, child)
  return setKeys(root !== ABSENT ? root : Array.isArray(model) ? [] : {}, { [key as string]: child })
}
