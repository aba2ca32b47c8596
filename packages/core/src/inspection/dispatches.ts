import type { Client } from '../host/seam.ts'
import type { Origin, Run } from '../saga/run.ts'
import { previewArguments } from './preview.ts'
import { now, type DispatchRecord } from './report.ts'
import { endingOf } from './saga-tree.ts'

/** In a longer burst between two reports, the oldest are only counted. */
const MOST_UNREPORTED = 500
const MOST_SPELLS = 48

interface Followed {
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
  readonly #live = new Map<Origin, Followed>()
  /** What the panel has never heard of, oldest first, and what it has heard of but has changed since. */
  readonly #fresh = new Set<Followed>()
  readonly #changed = new Set<Followed>()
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
      longestMs: 0,
      spells: [],
      commits: 0,
    }
    const followed = { run, record, wasReported: false, grain: 0.5 }
    this.#live.set(origin, followed)
    this.#fresh.add(followed)
    // Trimming by halves costs little for each.
    if (this.#fresh.size >= 2 * MOST_UNREPORTED) this.#trim()
  }

  noteRunning(run: Run, from: number, to: number): void {
    const followed = this.#touch(run.origin)
    if (!followed) return
    const { record } = followed
    record.running += to - from
    record.longestMs = Math.max(record.longestMs, to - from)
    addSpell(record.spells, from, to, followed.grain)
    while (record.spells.length > MOST_SPELLS) {
      followed.grain *= 2
      for (const spell of record.spells.splice(0)) addSpell(record.spells, ...spell, followed.grain)
    }
  }

  noteCommit(origin: Origin): void {
    const followed = this.#touch(origin)
    if (followed) followed.record.commits++
  }

  noteEnd(run: Run, cancellation?: string): void {
    const followed = this.#touch(run.origin)
    if (followed) followed.end = { at: now(), cancellation }
    this.#live.delete(run.origin)
  }

  take(): { dispatches: DispatchRecord[]; skippedDispatches: number } {
    this.#trim()
    const dispatches = [...this.#changed, ...this.#fresh].map((followed) => {
      const { run, record, end } = followed
      if (!followed.wasReported) record.args = previewArguments(run.args ?? [])
      if (end) record.ending = endingOf(run.task, end.at, end.cancellation)
      followed.wasReported = true
      return record
    })
    const skippedDispatches = this.#skipped
    this.#changed.clear()
    this.#fresh.clear()
    this.#skipped = 0
    return { dispatches, skippedDispatches }
  }

  #touch(origin: Origin): Followed | undefined {
    const followed = this.#live.get(origin)
    if (followed?.wasReported) this.#changed.add(followed)
    return followed
  }

  /** Drops the oldest that have ended, and only then any that are still running. */
  #trim(): void {
    for (const mayBeRunning of [false, true]) {
      for (const followed of this.#fresh) {
        if (this.#fresh.size <= MOST_UNREPORTED) return
        if (!followed.end && !mayBeRunning) continue
        this.#fresh.delete(followed)
        this.#live.delete(followed.run.origin)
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
