import type { Client } from '../host/seam.ts'
import type { Origin, Run } from '../saga/run.ts'
import { previewArguments } from './preview.ts'
import { now, type DispatchRecord } from './report.ts'
import { endingOf } from './saga-tree.ts'

/** In a longer burst between two reports, the oldest are only counted. */
const MOST_UNREPORTED = 500
const MOST_SPELLS = 48

interface Entry {
  run: Run
  record: DispatchRecord
  wasReported: boolean
  /** Spells that are closer than this are joined. It doubles whenever there are too many. */
  grain: number
  end?: { at: number; cancellation?: string }
}

/** The runs of actions, for one panel's timeline. */
export class Dispatches {
  readonly #page: Client
  /** Each run has an origin of its own, and its commits carry that. */
  readonly #live = new Map<Origin, Entry>()
  /** What the panel has never heard of, oldest first, and what it has heard of but has changed since. */
  readonly #fresh = new Set<Entry>()
  readonly #changed = new Set<Entry>()
  #skipped = 0

  constructor(page: Client) {
    this.#page = page
  }

  add(run: Run, id: number, start: number): void {
    const { action, origin } = run
    const isOwn = origin.page === this.#page && !origin.caller
    const from = origin.caller ? 'a saga' : isOwn ? 'this page' : origin.page ? 'another page' : 'the worker'
    const call = isOwn ? origin.call : undefined
    const record: DispatchRecord = {
      id,
      action,
      args: '',
      from,
      call,
      start,
      running: 0,
      spells: [],
      commits: 0,
    }
    const entry = { run, record, wasReported: false, grain: 0.5 }
    this.#live.set(origin, entry)
    this.#fresh.add(entry)
    // Trimming by halves costs little for each.
    if (this.#fresh.size >= 2 * MOST_UNREPORTED) this.#trim()
  }

  noteRunning(run: Run, from: number, to: number): void {
    const entry = this.#touch(run.origin)
    if (!entry) return
    const { record } = entry
    record.running += to - from
    addSpell(record.spells, from, to, entry.grain)
    while (record.spells.length > MOST_SPELLS) {
      entry.grain *= 2
      for (const spell of record.spells.splice(0)) addSpell(record.spells, ...spell, entry.grain)
    }
  }

  noteCommit(origin: Origin): void {
    const entry = this.#touch(origin)
    if (entry) entry.record.commits++
  }

  noteEnd(run: Run, cancellation?: string): void {
    const entry = this.#touch(run.origin)
    if (entry) entry.end = { at: now(), cancellation }
    this.#live.delete(run.origin)
  }

  take(): { dispatches: DispatchRecord[]; skippedDispatches: number } {
    this.#trim()
    const dispatches = [...this.#changed, ...this.#fresh].map((entry) => {
      const { run, record, end } = entry
      if (!entry.wasReported) record.args = previewArguments(run.args ?? [])
      if (end) record.ending = endingOf(run.task, end.at, end.cancellation)
      entry.wasReported = true
      return record
    })
    const skippedDispatches = this.#skipped
    this.#changed.clear()
    this.#fresh.clear()
    this.#skipped = 0
    return { dispatches, skippedDispatches }
  }

  #touch(origin: Origin): Entry | undefined {
    const entry = this.#live.get(origin)
    if (entry?.wasReported) this.#changed.add(entry)
    return entry
  }

  /** Drops the oldest that have ended, and only then any that are still running. */
  #trim(): void {
    for (const mayBeRunning of [false, true]) {
      for (const entry of this.#fresh) {
        if (this.#fresh.size <= MOST_UNREPORTED) return
        if (!entry.end && !mayBeRunning) continue
        this.#fresh.delete(entry)
        this.#live.delete(entry.run.origin)
        this.#skipped++
      }
    }
  }
}

function addSpell(spells: DispatchRecord['spells'], from: number, to: number, grain: number): void {
  const last = spells.at(-1)
  if (last && from - last[1] < grain) last[1] = to
  else spells.push([from, to])
}
