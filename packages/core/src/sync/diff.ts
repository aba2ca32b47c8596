import { isObject, isPlainObject, typeOf } from '../common/values.ts'
import { wireOfError } from './clone.ts'
import { asList, contentsOf, isRegular, type Contents } from './contents.ts'
import { diffList } from './diff-list.ts'
import { diffObject } from './diff-object.ts'
import { diffText, isEditable } from './diff-text.ts'
import { DEEPEST_COMPARED, equal, type Comparison } from './equal.ts'
import { createFinder, type Finder } from './finder.ts'
import { isDate, standsFor, weighPrimitive } from './leaves.ts'
import { Memo } from './memo.ts'
import { createPairer } from './pairing.ts'
import type { Opened, Place, Route } from './place.ts'
import { createSearch } from './search.ts'
import { ERROR, LIST, OBJECT } from './steps.ts'
import type { Walk } from './walk.ts'
import { weighWhole, type Wholes } from './wholes.ts'
import { writeList } from './write-list.ts'
import { createWriter, PIECE_WEIGHT, type Piece } from './writer.ts'

export interface Delta {
  /** None if the values are equal. */
  pieces: Piece[]
  /** No less than how deep the new parts lie. */
  depth: number
  /** How much deeper than before the old parts may lie. */
  sunk: number
}

/**
 * Describes `next` to a page that has a copy of `old`. Every new part gets visited, so this doubles as the check
 * that `next` can cross: it throws if not, and `inspect` can then say where.
 */
export function diff(old: unknown, next: unknown): Delta {
  const root: Place = { value: old, depth: 0, slot: 0 }
  const finder = createFinder(root)
  const delta = walkOnce(root, next, finder)
  // An object can turn up at its new place before the search has reached its old one.
  return finder.findsLate() ? walkOnce(root, next, finder) : delta
}

/** A heavier value gets a slot of its own, so that it crosses once however many paths lead to it. */
const HEAVIEST_WITHOUT_SLOT = 200
/** A value that turns out to be shared gets a slot even if it is only this heavy. */
const HEAVIEST_SHARED = 8
/** No edit of a shorter list of numbers or the like is lighter than the list. */
const SHORTEST_EDITED = 20

/** Thrown to unwind the walk to the outermost object of a cycle, which then crosses whole. */
const CYCLE = /* @__PURE__ */ new Error()

function walkOnce(root: Place, next: unknown, finder: Finder): Delta {
  const writer = createWriter()
  const alreadySent = createSearch()
  const comparison: Comparison = { finder, verdicts: new Memo(), level: 0 }
  const walk: Walk = {
    equal: (value, old) => equal(comparison, value, old),
    find,
    describe,
    pair: createPairer(),
    finder,
    writer,
    alreadySent,
  }
  // Only a whole value can lie deeper than the walk goes, and below that, than a light one is heavy.
  const wholes: Wholes = { graphs: new Map(), doubtful: [], depth: DEEPEST_COMPARED + HEAVIEST_WITHOUT_SLOT }
  /** What became of new objects, for when another path leads to one. */
  const visits = new Memo<Route>()
  const ancestors: object[] = []
  let cycle: { start?: object; weight: number } | undefined
  let sunk = 0

  const whole = (value: object): number => weighWhole(wholes, value, ancestors.length)

  const withSlotIfHeavy = (value: unknown, route: Route, heaviest = HEAVIEST_WITHOUT_SLOT): Route =>
    typeof route === 'number' && route > heaviest ? writer.make(value, route) : route

  function find(value: unknown): Place | undefined {
    const place = isObject(value) ? (finder.find(value) ?? alreadySent.find(value)) : undefined
    if (place) sunk = Math.max(sunk, ancestors.length - place.depth)
    return place
  }

  function describe(value: unknown, before?: Place, isPaired?: boolean): Route {
    if (!isObject(value))
      return diffText(writer, value, before) ?? withSlotIfHeavy(value, weighPrimitive(value))
    if (wholes.graphs.has(value)) return whole(value)
    let route = visits.get(value)
    if (route) {
      route = withSlotIfHeavy(value, route, HEAVIEST_SHARED)
      visits.set(value, route)
      return route
    }

    if (ancestors.length) {
      finder.noteMissed(value, ancestors, isPaired)
      const weight = isWorthEditing(before?.value) ? Infinity : weigh(value, HEAVIEST_WITHOUT_SLOT)
      if (weight <= HEAVIEST_WITHOUT_SLOT) return weight
    }
    const start = visits.work
    route = withSlotIfHeavy(value, takeApart(value, before))
    if (visits.wants(start)) visits.set(value, route)
    return route
  }

  /**
   * Weighs a light tree of plain data that is new throughout, such as a row that has just been loaded. Gives more
   * than `room` for anything else, which must then be taken apart.
   */
  function weigh(value: object, room: number): number {
    let weight = 1
    ancestors.push(value)
    if (Array.isArray(value)) {
      // With `at`, as an index here would make the engine box every number of a list of numbers for good.
      if (value.length > room || !isRegular(value)) weight = Infinity
      for (let at = 0; at < value.length && weight <= room; at++)
        weight += weighChild(value.at(at), room - weight)
    } else if (isPlainObject(value)) {
      for (const key in value) if ((weight += weighChild(value[key], room - weight)) > room) break
    } else if (isDate(value)) standsFor(undefined, value)
    else weight = Infinity
    ancestors.pop()
    if (weight > HEAVIEST_SHARED && weight <= room && visits.wants(visits.work)) visits.set(value, weight)
    return weight
  }

  function weighChild(child: unknown, room: number): number {
    if (!isObject(child)) return weighPrimitive(child)
    if (room < 1 || find(child) || visits.has(child) || wholes.graphs.has(child)) return Infinity
    finder.noteMissed(child, ancestors)
    return weigh(child, room)
  }

  function takeApart(value: object, before?: Place): Route {
    const opened = before && finder.open(before)
    const contents = contentsOf(value, isObject(root.value), opened?.contents)
    const old = opened?.contents.kind === contents?.kind ? opened : undefined
    if (opened && !old) finder.noteDropped(opened, [...opened.contents.values.keys()])
    if (!contents) return describeLeaf(value, before)
    // With a slot of its own, it lies at the top of the message, however deep it lies here.
    if (ancestors.length > DEEPEST_COMPARED) return writer.make(value, whole(value))
    if (ancestors.includes(value)) {
      const weight = weighWhole(wholes, value, ancestors.indexOf(value))
      cycle = { weight, start: ancestors.find((ancestor) => wholes.graphs.has(ancestor)) }
      throw CYCLE
    }

    visits.work += contents.values.length
    ancestors.push(value)
    try {
      const edit = contents.kind === OBJECT && diffObject(walk, value, contents, old)
      return edit || describeByLists(value, contents, old)
    } catch (error) {
      if (error !== CYCLE || cycle?.start !== value) throw error
      return cycle.weight
    } finally {
      ancestors.pop()
    }
  }

  function describeLeaf(leaf: object, before?: Place): Route {
    if (standsFor(before?.value, leaf)) return before as Place
    if (typeOf(leaf) !== 'Error') return whole(leaf)
    const wire = wireOfError(leaf)
    return writer.make(leaf, whole(wire), [ERROR, wire])
  }

  function describeByLists(value: object, { kind, keys, values, length }: Contents, old?: Opened): Route {
    const ofValues = diffList(walk, values, old, keys)
    const ofKeys = keys ? diffList(walk, keys, old && keysOf(old)) : ofValues
    if (old && ofValues.isUnchanged && ofKeys.isUnchanged && length === old.contents.length) return old

    const weight = ofValues.weight + (keys ? ofKeys.weight : 0)
    if (!ofValues.hasRuns && !ofKeys.hasRuns && weight <= PIECE_WEIGHT) return weight

    const valueList = writeList(walk, ofValues, old)
    if (kind === LIST) return valueList
    const keyList = keys ? writeList(walk, ofKeys) : valueList
    return writer.make(value, values.length, [kind, writer.slotOf(keyList), writer.slotOf(valueList), length])
  }

  if (!Object.is(next, root.value)) {
    const route = withSlotIfHeavy(next, describe(next, root), 0)
    writer.slotOf(route as Place)
  }
  // One trial for all is much faster than one for each.
  if (wholes.doubtful.length) structuredClone(wholes.doubtful)
  const { pieces } = writer
  return { pieces: wholes.areEntangled ? [joined(pieces)] : pieces, depth: wholes.depth, sunk }
}

const isWorthEditing = (old: unknown): boolean =>
  Array.isArray(old) ? old.length >= SHORTEST_EDITED || old.some(isEditable) : isObject(old)

const keysOf = (parent: Opened): Opened => ({
  value: parent.contents.keys,
  depth: parent.depth,
  parent,
  contents: asList(parent.contents.keys as unknown[]),
})

/** The same steps as one piece, which crosses in one clone. */
const joined = (pieces: Piece[]): Piece => ({
  steps: pieces.flatMap(({ steps }) => steps),
  weight: pieces.reduce((sum, { weight }) => sum + weight, 0),
  isShared: true,
})
