import { storeError } from '../common/errors.ts'
import { inspect } from '../common/inspect.ts'
import { isFormData } from '../protocol/read-out.ts'
import type { WireError } from '../protocol/wire-error.ts'
import type { Dictionary } from '../values/kinds.ts'
import type { Table } from '../values/table-types.ts'
import type { RowKey } from '../values/table.ts'
import { getRow } from '../table/read.ts'
import { removeRow, setRow, setRows, table } from '../table/write.ts'

/* What is stored, and the changes to it. docs/reference/storage-format.md describes this. */

/** The key in the annex. It ends in the format's version, so a release leaves alone what it cannot read. */
export const KEY = '@sidesaga/durable/1'

/** A store that was frozen while more entries than this ended does not learn how the earlier ones did. */
const ENDS_KEPT = 1000

/** What a finished step gave. */
export type Result = { value: unknown; error?: undefined } | { error: WireError }

/** One call. */
export interface Entry {
  /** Its place among all entries that were ever stored. */
  order: number
  id: string
  action: string
  args: unknown[]
  queue?: RowKey
  /** The id of the entry that it undoes or redoes. It waits for that one, and goes if that does not succeed. */
  follows?: string
  /** By `name:occurrence`, with occurrences counted from 1. */
  results: Record<string, Result>
  /** The failed tries of its first unfinished step, and what the last one threw. */
  tries: number
  error?: WireError
}

/** How an entry has ended, for the other stores that show it. */
export interface End {
  /** Its place among all ends. */
  order: number
  id: string
  outcome: 'done' | 'failed' | 'cancelled'
  /** Of one that is done. */
  results?: Entry['results']
  /** Of one that has failed. */
  error?: WireError
  /** Until a page has heard of that failure. */
  unheard?: Pick<Entry, 'action' | 'args'>
}

/**
 * Counts additions, ends, or requests to try now. Its `token` is random, so two stores that raise one count side by
 * side are in conflict. One of them then does so again over the other's write, which puts them in one order.
 */
interface Counter {
  name: 'added' | 'ended' | 'woken'
  count: number
  token: string
}

export interface Journal {
  entries: Table<Entry, 'order'>
  ends: Table<End, 'order'>
  counters: Table<Counter, 'name'>
}

const EMPTY: Journal = {
  entries: table<Entry, 'order'>('order'),
  ends: table<End, 'order'>('order'),
  counters: table<Counter, 'name'>('name'),
}

export const journalIn = (annex: Dictionary): Journal => (annex[KEY] as Journal | undefined) ?? EMPTY

/** `crypto.randomUUID` exists only in a secure context. */
export function randomId(): string {
  const words = crypto.getRandomValues(new Uint32Array(4))
  return Array.from(words, (word) => word.toString(16).padStart(8, '0')).join('')
}

/** A copy such as a reload would give. `subject` begins the sentence that says why there can be none. */
export function asStored<Value>(value: Value, subject: string): Value {
  for (const object of inspect(value, subject)) {
    if (!isFormData(object)) continue
    const remedy = 'Use Object.fromEntries(form) in its place.'
    throw storeError('NOT_CLONEABLE', `${subject} a FormData, which cannot be stored. ${remedy}`)
  }
  try {
    return structuredClone(value)
  } catch (error) {
    inspect(value, subject, true)
    throw error
  }
}

export const countOf = ({ counters }: Journal, name: Counter['name']): number =>
  getRow(counters, name)?.count ?? 0

export function withCount(journal: Journal, name: Counter['name'], more = 1): Journal {
  const counter = { name, count: countOf(journal, name) + more, token: randomId() }
  return { ...journal, counters: setRow(journal.counters, counter) }
}

/** The journal's own version of an entry, if it still has one. */
export function current({ entries }: Journal, { order, id }: Entry): Entry | undefined {
  const found = getRow(entries, order)
  return found?.id === id ? found : undefined
}

/** The entries have the next places in the order. */
export const withAdded = (journal: Journal, added: Entry[]): Journal => ({
  ...withCount(journal, 'added', added.length),
  entries: setRows(journal.entries, added),
})

export const withChanged = (journal: Journal, entry: Entry): Journal => ({
  ...journal,
  entries: setRow(journal.entries, entry),
})

export const without = (journal: Journal, { order }: Entry): Journal => ({
  ...journal,
  entries: removeRow(journal.entries, order),
})

export function withEnded(journal: Journal, entry: Entry, how: Omit<End, 'order' | 'id'>): Journal {
  const order = countOf(journal, 'ended') + 1
  const oldest = order - ENDS_KEPT
  const kept = getRow(journal.ends, oldest)?.unheard ? journal.ends : removeRow(journal.ends, oldest)
  return {
    ...withCount(without(journal, entry), 'ended'),
    ends: setRow(kept, { order, id: entry.id, ...how }),
  }
}

export function withHeard(journal: Journal, { unheard: _unheard, ...end }: End): Journal {
  const isKept = end.order > countOf(journal, 'ended') - ENDS_KEPT
  return { ...journal, ends: isKept ? setRow(journal.ends, end) : removeRow(journal.ends, end.order) }
}
