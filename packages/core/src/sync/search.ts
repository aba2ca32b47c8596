import { isObject } from '../values/kinds.ts'
import { childOf, type Opened, type Place } from './place.ts'

/** So many objects in a row may be looked for in vain. After that, only a sample of them are. */
export const FREE_SCANS = 16
/** To put an item into an index takes about as long as to scan past this many. */
export const INDEX_COST = 200
/** To start a scan, or to look an item up in a Set, takes about as long as to scan past this many. */
const STEP_COST = 32

/** A collection that has no index. */
interface Source {
  opened: Opened
  /** How many were added before it. */
  serial: number
  /** What its scans have cost so far. */
  spent: number
}

/**
 * Looks for objects among the values of any number of collections. A scan is far faster than making an index, so a
 * collection gets one only when its scans have cost as much.
 */
export class Search {
  private sources: Source[] = []
  private added = 0
  /** What one scan of all sources costs. */
  private cost = 0
  /** Leads to a collection in `entries`, and the position after it. A place for each would take far more memory. */
  private index?: Map<unknown, number>
  private readonly entries: (Opened | number)[] = []
  /** The first objects that a scan did not find, each followed by how many collections had been added by then. */
  private readonly absent: unknown[] = []
  /** How many searches there have been since one found something, and since the last scan. */
  private misses = 0
  private skipped = 0

  add(opened: Opened): void {
    this.sources.push({ opened, serial: this.added++, spent: 0 })
    this.cost += costOfScan(opened)
  }

  /** Where an object lies, if it takes no scan to tell. */
  recall(value: object): Place | undefined {
    const entry = this.index?.get(value)
    if (entry === undefined) return undefined
    return childOf(this.entries[entry] as Opened, this.entries[entry + 1] as number)
  }

  /** May overlook an object amid many new ones, on each of which it spends no more than a step. `findsAny` makes up for that. */
  find(value: object): Place | undefined {
    const isDue = this.misses++ < FREE_SCANS || ++this.skipped * STEP_COST > this.cost * FREE_SCANS
    return isDue ? this.findSurely(value) : this.recall(value)
  }

  findSurely(value: object): Place | undefined {
    const place = this.recall(value) ?? this.scan(value)
    if (place) this.misses = 0
    return place
  }

  /** Whether any of these objects lies in any of the collections. `recall` then knows all that do. */
  findsAny(values: object[]): boolean {
    if (values.length <= STEP_COST) return values.filter((value) => this.findSurely(value)).length > 0
    // Whichever side is the smaller goes into a table, in which the other is looked up.
    const size = this.cost - STEP_COST * this.sources.length
    const wanted = values.length < size ? new Set<unknown>(values) : undefined
    for (const { opened } of this.sources) this.addToIndex(opened, wanted)
    const { index } = this
    return !!index && values.some((value) => index.has(value))
  }

  /** Reads the newest collections first, as an object most often moves only a little way. */
  private scan(value: object): Place | undefined {
    const { sources, absent } = this
    if (!sources.length) return undefined
    const known = absent.indexOf(value)
    const firstUnread = known < 0 ? 0 : (absent[known + 1] as number)
    let place: Place | undefined
    let hasIndexed = false
    for (let at = sources.length - 1; at >= 0 && sources[at].serial >= firstUnread && !place; at--) {
      const { opened } = sources[at]
      const position = opened.contents.values.indexOf(value)
      if (position >= 0) place = childOf(opened, position)
      sources[at].spent += position < 0 ? costOfScan(opened) : STEP_COST + position
      if (!isWorthIndexing(sources[at])) continue
      this.addToIndex(opened)
      this.cost -= costOfScan(opened)
      hasIndexed = true
    }
    if (hasIndexed) this.sources = sources.filter((source) => !isWorthIndexing(source))
    this.skipped = 0
    // A second walk must find it too, although it may skip this scan.
    if (place) this.note(place.parent as Opened, place.offset as number)
    else if (known >= 0) {
      absent[known + 1] = this.added
      this.misses--
    } else if (absent.length < 2 * STEP_COST) absent.push(value, this.added)
    return place
  }

  private addToIndex(opened: Opened, wanted?: Set<unknown>): void {
    const { values } = opened.contents
    for (let at = 0; at < values.length; at++) {
      const value = values.at(at)
      if (isObject(value) && (!wanted || wanted.has(value))) this.note(opened, at)
    }
  }

  private note(opened: Opened, at: number): void {
    this.index ??= new Map()
    this.index.set(opened.contents.values[at], this.entries.push(opened, at) - 2)
  }
}

const costOfScan = ({ contents }: Opened): number => STEP_COST + contents.values.length

const isWorthIndexing = ({ opened, spent }: Source): boolean =>
  spent > INDEX_COST * opened.contents.values.length
