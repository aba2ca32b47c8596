import { BIG, hasNames } from './contents.ts'
import { openedList, type Opened, type Place, type Recipe, type Route } from './place.ts'
import { Search } from './search.ts'
import { ADDED, LIST, SOURCE, TYPED_FROM, type ListStep } from './steps.ts'
import type { Walk } from './walk.ts'
import { addPart, PIECE_WEIGHT, recipe, slotOf, valuesOf } from './writer.ts'

/** Turns a list's items into a step. A heavy list is made in stretches of one piece each, which a last step joins. */
export interface ListWriter {
  /** Adds an item, or `count` of them that the page has in a row. */
  add(item: unknown, route: Route, count: number): void
  finish(items: unknown[]): Route
}

export function createListWriter(walk: Walk, old?: Opened): ListWriter {
  const oldCount = old?.contents.values.length ?? 0
  /** The runs that join the stretches written so far. */
  const stretches: number[] = []
  let runs: number[] = []
  let added: unknown[] = []
  let changes: unknown[] = []
  let length = 0
  let weight = 1
  let lastSlot: number | undefined
  /** Where in `runs` the last one is, if it can grow, and where in its list it ends. */
  let lastRun = -1
  let lastEnd = 0

  function addRun(slot: number, start: number, count: number): void {
    if (slot === lastSlot && start === lastEnd && lastRun >= 0) runs[lastRun] -= count
    else if (slot === lastSlot && count === 1 && start !== lastEnd) {
      runs.push(start)
      lastRun = -1
    } else lastRun = runs.push(-count, slot, start) - 3
    lastSlot = slot
    lastEnd = start + count
    length += count
  }

  function recipeFrom(base?: Place | Recipe): Recipe {
    const numbers = runs.length < TYPED_FROM ? runs : new Int32Array(runs)
    const step: ListStep = [LIST, 0, oldCount, length, numbers, added, changes]
    return recipe(step, weight + 3 + (runs.length >> 6), base)
  }

  function writeStretch(): void {
    stretches.push(-length, slotOf(walk, recipeFrom(old && valuesOf(old))), 0)
    runs = []
    added = []
    changes = []
    lastSlot = undefined
    length = weight = 0
  }

  return {
    add(item, route, count) {
      if (weight > PIECE_WEIGHT) writeStretch()
      if (typeof route === 'number') {
        weight += route
        return addRun(ADDED, added.push(item) - 1, 1)
      }
      const { parent, offset = 0 } = route as Place
      if (parent && canRunFrom(parent, old))
        return addRun(parent === old ? SOURCE : slotOf(walk, valuesOf(parent)), offset, count)
      changes.push(length)
      weight += addPart(walk, changes, route)
      // A step inside this one finds the item that it changes at its own position.
      const base = !route.slot && (route as Recipe).base
      if (base) addRun(SOURCE, (base as Place).offset as number, 1)
      else addRun(ADDED, added.push(0) - 1, 1)
    },
    finish(items) {
      if (stretches.length || (length > BIG && weight > BIG)) {
        writeStretch()
        runs = stretches
        length = items.length
        const joined = openedList(recipeFrom(), items, walk.ancestors.length - 1)
        slotOf(walk, joined)
        walk.alreadySent ??= new Search()
        walk.alreadySent.add(joined)
        return joined
      }
      return added.length === length && !changes.length ? weight : recipeFrom(old)
    },
  }
}

/** Whether a run can lie in a collection. To list all of another object's values, for a few, would cost the page too much. */
export const canRunFrom = (list: Opened, old?: Opened): boolean => list === old || !hasNames(list.contents)
