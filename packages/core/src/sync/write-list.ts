import { BIG, hasNames } from './contents.ts'
import { openedList, type Opened, type Place, type Recipe, type Route } from './place.ts'
import { Search } from './search.ts'
import { ADDED, LIST, SOURCE, type ListStep } from './steps.ts'
import type { Walk } from './walk.ts'
import { addPart, PIECE_WEIGHT, recipe, slotOf, valuesOf } from './writer.ts'

/** From this many numbers on, a typed array crosses faster than a plain one. */
const TYPED_FROM = 100

/** Turns a list's items into a step. A heavy list is made in stretches of one piece each, which a last step joins. */
export class ListWriter {
  private readonly walk: Walk
  private readonly old: Opened | undefined
  /** The runs that join the stretches written so far. */
  private readonly stretches: number[] = []
  private runs: number[] = []
  private added: unknown[] = []
  private changes: unknown[] = []
  private length = 0
  private weight = 1
  /** The list of the last run, and where in that it ends. */
  private lastSlot: number | undefined
  private lastEnd = 0
  /** Where in `runs` the last one is, if it can grow. */
  private lastRun = -1

  constructor(walk: Walk, old: Opened | undefined) {
    this.walk = walk
    this.old = old
  }

  /** Adds an item, or `count` of them that the page has in a row. */
  add(item: unknown, route: Route, count: number): void {
    const { walk, old } = this
    if (this.weight > PIECE_WEIGHT) this.writeStretch()
    if (typeof route === 'number') {
      this.weight += route
      return this.addRun(ADDED, this.added.push(item) - 1, 1)
    }
    const { parent, offset = 0 } = route as Place
    if (parent && canRunFrom(parent, old))
      return this.addRun(parent === old ? SOURCE : slotOf(walk, valuesOf(parent)), offset, count)
    this.changes.push(this.length)
    this.weight += addPart(walk, this.changes, route)
    // A step inside this one finds the item that it changes at its own position.
    const base = !route.slot && (route as Recipe).base
    if (base) this.addRun(SOURCE, (base as Place).offset as number, 1)
    else this.addRun(ADDED, this.added.push(0) - 1, 1)
  }

  finish(items: unknown[]): Route {
    const { walk, stretches, length, weight } = this
    if (!stretches.length && (length <= BIG || weight <= BIG))
      return this.added.length === length && !this.changes.length ? weight : this.recipeFrom(this.old)
    this.writeStretch()
    this.runs = stretches
    this.length = items.length
    const joined = openedList(this.recipeFrom(), items, walk.ancestors.length - 1)
    slotOf(walk, joined)
    walk.alreadySent ??= new Search()
    walk.alreadySent.add(joined)
    return joined
  }

  private addRun(slot: number, start: number, count: number): void {
    const { runs, lastSlot, lastEnd, lastRun } = this
    if (slot === lastSlot && start === lastEnd && lastRun >= 0) runs[lastRun] -= count
    else if (slot === lastSlot && count === 1 && start !== lastEnd) {
      runs.push(start)
      this.lastRun = -1
    } else this.lastRun = runs.push(-count, slot, start) - 3
    this.lastSlot = slot
    this.lastEnd = start + count
    this.length += count
  }

  private recipeFrom(base?: Place | Recipe): Recipe {
    const { old, length, runs, added, changes, weight } = this
    const numbers = runs.length < TYPED_FROM ? runs : new Int32Array(runs)
    const step: ListStep = [LIST, 0, old?.contents.values.length ?? 0, length, numbers, added, changes]
    return recipe(step, weight + 3 + (runs.length >> 6), base)
  }

  private writeStretch(): void {
    const { walk, old } = this
    this.stretches.push(-this.length, slotOf(walk, this.recipeFrom(old && valuesOf(old))), 0)
    this.runs = []
    this.added = []
    this.changes = []
    this.lastSlot = undefined
    this.length = this.weight = 0
  }
}

/** Whether a run can lie in a collection. To list all of another object's values, for a few, would cost the page too much. */
export const canRunFrom = (list: Opened, old?: Opened): boolean => list === old || !hasNames(list.contents)
