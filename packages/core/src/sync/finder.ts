import { isObject } from '../values/kinds.ts'
import { BIG, contentsOf } from './contents.ts'
import { childOf, type Opened, type Place } from './place.ts'
import { createSearch } from './search.ts'

/** How many children the first search may open, and how many more each new object pays for. */
const FIRST_EFFORT = 256
const FURTHER_EFFORT = 0.25
/** Collections take turns of this many children, so that a big one cannot use up all the effort. */
const TURN = 8
/** Once part of a new row is missing, each dropped row pays for opening this many children. */
const ROW_EFFORT = 32
/** The first few objects of a diff get a care that all of a big one could not afford. */
const FIRST_FEW = 500

/**
 * Finds where in the old value an object lay. Walking all of it for each small commit would be too slow, so this
 * covers every collection that the diff opens. As far as the new objects pay for, it also covers the others from the
 * top down, and at the end the insides of what the new value has dropped.
 */
export interface Finder {
  /** The old objects that it takes no search to find. */
  index: Map<unknown, unknown>
  /** Lists a place's contents, which the search then covers. */
  open: (place?: Place) => Opened | undefined
  find: (value: unknown) => Place | undefined
  /** Whether an object that equals what its path held is in fact another old one. Only the first few are searched for. */
  hasMoved: (value: unknown) => boolean
  /** Says that an object is taken for new. `ancestors` are the new objects on the way to it. */
  noteMissed: (value: unknown, ancestors: object[]) => void
  /** Whether the diff is still among its first few new objects. */
  hasMissedFew: () => boolean
  /** Says which of a collection's values the new one lacks. A row that was edited and moved is among them. */
  noteDropped: (source: Opened | undefined, positions: number[]) => void
  /** Ends the first walk, and says whether something that it took for new has turned up since. */
  findsLate: () => boolean
}

/** The children of a collection that have yet to be opened. */
type Turn = [source: Opened, positions: IterableIterator<number>]

export function createFinder(root: Place): Finder {
  const search = createSearch()
  const { index } = search
  const indexed = new Set<unknown>()
  let missed: unknown[] = []
  const dropped: Turn[] = []
  let turns: Turn[] = []
  let nextTurn = 0
  let effort = FIRST_EFFORT
  let droppedRows = 0
  let lacksPartOfRow = false
  let equals = 0

  function open(place?: Place, isSought?: boolean): Opened | undefined {
    if (!isObject(place?.value) || !(place.contents ??= contentsOf(place.value, true))) return undefined
    const source = place as Opened
    const { values } = source.contents
    const isBig = values.length > BIG
    if (indexed.has(place.value) || !(isBig || values.some(isObject))) return source
    search.add(source)
    if (isSought || isBig || indexed.size < FIRST_FEW) {
      indexed.add(place.value)
      turns.push([source, values.keys()])
    }
    return source
  }

  function widen(): void {
    while (effort > 0 && nextTurn < turns.length) {
      const turn = turns[nextTurn++]
      const [source, positions] = turn
      let left = TURN
      for (const position of positions) {
        effort--
        open(childOf(source, position), true)
        if (!--left) break
      }
      if (!left) turns.push(turn)
    }
  }

  function find(value: unknown): Place | undefined {
    if (value === root.value) return root
    widen()
    return search.find(value)
  }

  return {
    index,
    open,
    find,
    hasMoved(value) {
      if (++equals > FIRST_FEW) return false
      if (find(value)) return true
      missed.push(value)
      return false
    },
    hasMissedFew: () => missed.length <= FIRST_FEW,
    noteMissed(value, ancestors) {
      missed.push(value)
      effort += FURTHER_EFFORT
      lacksPartOfRow ||= ancestors.some(isListAboveParent)
    },
    noteDropped(source, positions) {
      if (source && positions.length) dropped.push([source, positions.values()])
      droppedRows += positions.length
    },
    findsLate() {
      if (!missed.length) return false
      search.narrow(missed)
      turns = dropped
      nextTurn = 0
      effort = FIRST_EFFORT + missed.length + (lacksPartOfRow ? droppedRows * ROW_EFFORT : 0)
      widen()
      const isLate = missed.some((value) => index.has(value))
      missed = []
      return isLate
    },
  }
}

const isListAboveParent = (ancestor: object, at: number, all: object[]): boolean =>
  Array.isArray(ancestor) && at < all.length - 1
