import { isObject } from '../common/values.ts'
import { BIG, contentsOf } from './contents.ts'
import { childOf, type Opened, type Place } from './place.ts'
import { createSearch } from './search.ts'

/** How many children a search may open, and how many more each new object pays for, if it is careful and if not. */
const FIRST_EFFORT = 256
const CAREFUL_EFFORT = 0.25
const HASTY_EFFORT = 0.03
/** Collections take turns of this many children, so that a big one cannot use up all the effort. */
const TURN = 8
/** Once part of a new row is missing, each dropped row pays for opening this many children. */
const ROW_EFFORT = 32
/** The first few objects of a diff get a care that all of a big one could not afford. */
const FIRST_FEW = 500

/**
 * Finds where in the old value an object lay. Walking all of it for each small commit would be too slow, so this covers
 * the collections that the diff opens and, as far as the new objects pay for, the others from the top down. At the end
 * it looks among what the new value has dropped. Once many objects have been new and none has moved, it takes less care.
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
  /** Ends a walk, and says whether something that it took for new has turned up since. */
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
  let hasFound = false

  const hasMissedFew = (): boolean => missed.length <= FIRST_FEW
  const isCareful = (): boolean => hasFound || hasMissedFew()
  const hasTurnedUp = (): boolean => missed.some((value) => index.has(value))

  function open(place?: Place, isSought?: boolean): Opened | undefined {
    if (!isObject(place?.value) || !(place.contents ??= contentsOf(place.value, true))) return undefined
    const source = place as Opened
    const { values } = source.contents
    const isBig = values.length > BIG
    const isWanted = isSought || isBig || isCareful()
    if (isWanted && !indexed.has(place.value) && (isBig || values.some(isObject))) {
      indexed.add(place.value)
      search.add(source)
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
    const place = search.find(value)
    hasFound ||= !!place
    return place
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
    hasMissedFew,
    noteMissed(value, ancestors) {
      missed.push(value)
      effort += isCareful() ? CAREFUL_EFFORT : HASTY_EFFORT
      lacksPartOfRow ||= ancestors.some(isListAboveParent)
    },
    noteDropped(source, positions) {
      if (source && positions.length) dropped.push([source, positions.values()])
      droppedRows += positions.length
    },
    findsLate() {
      if (!missed.length) return false
      search.narrow(missed)
      // A hasty walk has left these out of the index.
      for (const [source] of dropped) if (!indexed.has(source.value)) search.add(source)
      turns = dropped.splice(0)
      nextTurn = 0
      // A sample of the dropped rows shows whether the rest are worth opening.
      effort = FIRST_EFFORT + missed.length * HASTY_EFFORT
      widen()
      hasFound ||= hasTurnedUp()
      if (isCareful()) effort = missed.length + (lacksPartOfRow ? droppedRows * ROW_EFFORT : 0)
      widen()
      const isLate = isCareful() && hasTurnedUp()
      missed = []
      return isLate
    },
  }
}

const isListAboveParent = (ancestor: object, at: number, all: object[]): boolean =>
  Array.isArray(ancestor) && at < all.length - 1
