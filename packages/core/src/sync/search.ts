import { isObject } from '../common/values.ts'
import { contentsOf } from './contents.ts'
import { childOf, type Opened, type Place } from './place.ts'

export type Search = (value: unknown) => Place | undefined

/** Building an index costs about as much as this many scans. */
const SCANS_PER_INDEX = 64

/** Looks for objects among the values of `sources`, to which the caller may add. */
export function searchIn(sources: Opened[]): Search {
  let scans = 0
  let indexed = 0
  let index: Map<unknown, Place> | undefined
  return (value) => {
    if (scans++ < SCANS_PER_INDEX) {
      for (const source of sources) {
        const position = source.contents.values.indexOf(value)
        if (position >= 0) return childOf(source, position)
      }
      return undefined
    }
    index ??= new Map()
    for (; indexed < sources.length; indexed++) {
      const source = sources[indexed]
      const { values } = source.contents
      for (let position = 0; position < values.length; position++) {
        if (isObject(values[position])) index.set(values[position], childOf(source, position))
      }
    }
    return index.get(value)
  }
}

/** How many children the first search may open, and how many more each one after it. */
const FIRST_EFFORT = 256
const FURTHER_EFFORT = 2
/** Collections take turns of this many children, so that a big one cannot use up all the effort. */
const TURN = 8

export interface Finder {
  /** Lists a place's contents, which later searches then cover. */
  open: (place: Place) => Opened | undefined
  find: Search
  /** Whether something that was not found has turned up since. */
  foundLate: () => boolean
}

/**
 * Finds where in the old value an object lay. Walking all of it for each small commit would be too slow, so this
 * covers every collection that the diff opens, and the others from the top down as far as the new objects pay for.
 */
export function createFinder(root: Place): Finder {
  const sources: Opened[] = []
  const known = new Set<unknown>()
  const turns: [source: Opened, from: number][] = []
  const search = searchIn(sources)
  const missed: unknown[] = []
  let sourcesAtFirstMiss = 0
  let turn = 0
  let effort = FIRST_EFFORT

  function open(place: Place): Opened | undefined {
    if (!isObject(place.value) || !(place.contents ??= contentsOf(place.value, true))) return undefined
    const source = place as Opened
    const { values } = source.contents
    if ((values.length > FIRST_EFFORT || values.some(isObject)) && !known.has(place.value)) {
      known.add(place.value)
      sources.push(source)
      turns.push([source, 0])
    }
    return source
  }

  function widen(): void {
    for (effort += FURTHER_EFFORT; effort > 0 && turn < turns.length; turn++) {
      const [source, from] = turns[turn]
      const { length } = source.contents.values
      const end = Math.min(from + TURN, length)
      for (let position = from; position < end; position++) open(childOf(source, position))
      effort -= end - from
      if (end < length) turns.push([source, end])
    }
  }

  return {
    open,
    find(value) {
      if (value === root.value) return root
      widen()
      const place = search(value)
      if (!place && missed.push(value) === 1) sourcesAtFirstMiss = sources.length
      return place
    },
    foundLate: () =>
      sourcesAtFirstMiss < sources.length && missed.some(searchIn(sources.slice(sourcesAtFirstMiss))),
  }
}
