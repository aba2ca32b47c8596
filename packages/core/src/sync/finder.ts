import { BIG } from './contents.ts'
import { mayHoldObjects, open, type Opened, type Place } from './place.ts'
import { Search } from './search.ts'
import { createSurvey, forgetSurveys, handOn, lacks, LARGEST_EDIT, surveyOf, type Survey } from './survey.ts'
import { Sweep, type Children } from './sweep.ts'

/** The first few objects of a diff get a care that all of a big one could not afford. */
export const FIRST_FEW = 1000
/** How many children one round of a sweep looks at. Each further few new objects pay for another round from the top. */
const ROUND = 256
/** Once part of a new row is missing, each dropped row pays for a look at this many children. */
const ROW_EFFORT = 32

/**
 * Finds where in the old value an object lay. Walking all of that for each commit would be too slow, so this looks in
 * three places: the collections that the diff opens, those near the top unless a survey shows that the object is not
 * there, and at the end the insides of what the new value has dropped.
 */
export class Finder {
  private readonly root: Place
  private readonly survey: Survey | undefined
  private readonly search = new Search()
  /** The big collections in the search. One that many paths lead to is added once. */
  private big?: Set<unknown>
  /** The sweep from the top, once there has been a reason for it, and the collections of its first round. */
  private top?: { sweep: Sweep; near: Opened[] }
  /** The objects that were taken for new. */
  private missed: object[] = []
  private readonly dropped: Required<Children>[] = []
  private droppedRows = 0
  private lacksPartOfRow = false
  private asked = 0
  /** Where the first few old objects were found. */
  private readonly moved: Place[] = []
  /** Whether one came nearer the top, or out of an unchanged collection. No survey has seen all that lies in it. */
  private isReshaped = false

  constructor(root: Place) {
    this.root = root
    this.survey = surveyOf(root.value)
  }

  /** Lists a place's contents, which the search then covers. */
  open(place?: Place): Opened | undefined {
    if (place?.contents) return place as Opened
    const opened = place && open(place)
    if (opened && mayHoldObjects(opened)) this.cover(opened)
    return opened
  }

  /** `depth` is how deep the object lies in the new value. */
  find(value: object, depth: number): Place | undefined {
    const place = value === this.root.value ? this.root : (this.search.find(value) ?? this.findNearTop(value))
    if (place && this.moved.length <= FIRST_FEW) {
      this.moved.push(place)
      this.isReshaped ||= place.depth > depth || !!this.top?.near.includes(place.parent as Opened, 1)
    }
    return place
  }

  /** Where an object lay, if that is known without a search. */
  recall(value: object): Place | undefined {
    return this.search.recall(value)
  }

  /** Whether the diff is still among its first few new objects. */
  hasMissedFew(): boolean {
    return this.missed.length <= FIRST_FEW
  }

  /** Says that an object is taken for new. `ancestors` are the new objects on the way to it. */
  noteMissed(value: object, ancestors?: object[]): void {
    if (!(this.missed.push(value) % FIRST_FEW)) this.coverAll(this.top?.sweep.widen(ROUND))
    this.lacksPartOfRow ||= !!ancestors?.some(isListAboveParent)
  }

  /** Says which of a collection's values the new one lacks. A row that was edited and moved is among them. */
  noteDropped(parent: Opened | undefined, positions: number[]): void {
    if (parent && positions.length) this.dropped.push({ parent, positions })
    this.droppedRows += positions.length
  }

  /** Ends the first walk, and says whether something that it took for new has turned up since. */
  findsLate(next: object): boolean {
    const { missed, dropped } = this
    // The new value can have lain inside the old one only if a child of that has changed.
    if (!missed.length && !dropped.length && !this.moved.length) return false
    if (this.find(next, 0)) return true
    const effort = ROUND + missed.length + (this.lacksPartOfRow ? this.droppedRows * ROW_EFFORT : 0)
    if (dropped.length) this.coverAll(new Sweep(dropped).widen(effort))
    const isLate = this.search.findsAny(dropped.length ? [next, ...missed] : missed)
    if (isLate) this.missed = []
    return isLate
  }

  /** Keeps what is known for a diff that starts from `next`. `wholes` has the objects that cross unread. */
  finish(next: object, wholes: Map<unknown, unknown> | undefined, size: number): void {
    const { missed, moved, top } = this
    const others = moved.length + (wholes?.size ?? 0)
    // Beside such a diff a search costs little, and to hold on to what it replaced would cost much.
    if (size > LARGEST_EDIT || missed.length + others > FIRST_FEW) return forgetSurveys()
    if (this.isReshaped) return
    const survey = top ? createSurvey(top.near) : this.survey
    if (!survey) return
    const objects = others
      ? [...missed, ...moved.map(({ value }) => value), ...(wholes?.keys() ?? [])]
      : missed
    let drift = 0
    for (const { depth } of moved) if (depth <= survey.depth) drift++
    for (const { parent, positions } of this.dropped)
      if (parent.depth < survey.depth) drift += positions.length
    handOn(survey, next, { objects, drift, size })
  }

  private findNearTop(value: object): Place | undefined {
    const { survey, root } = this
    if (this.top || (survey && this.asked < FIRST_FEW && lacks(survey, value, this.asked++))) return undefined
    const overlooked = this.search.findSurely(value)
    if (overlooked) return overlooked
    const parent = this.open(root)
    const sweep = new Sweep(parent ? [{ parent }] : [])
    const near = sweep.widen(ROUND)
    this.coverAll(near)
    this.top = { sweep, near: parent ? [parent, ...near] : [] }
    return this.search.findSurely(value)
  }

  private coverAll(collections: Opened[] = []): void {
    for (const opened of collections) this.cover(opened)
  }

  private cover(opened: Opened): void {
    if (opened.contents.values.length > BIG) {
      if ((this.big ??= new Set()).has(opened.value)) return
      this.big.add(opened.value)
    }
    this.search.add(opened)
  }
}

const isListAboveParent = (ancestor: object, at: number, all: object[]): boolean =>
  Array.isArray(ancestor) && at < all.length - 1
