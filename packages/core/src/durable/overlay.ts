import { inspect } from '../common/inspect.ts'
import { immutable } from '../host/mutability.ts'
import type { Seam } from '../host/seam.ts'
import { diff } from '../sync/diff.ts'
import { tryToCross } from '../sync/wholes.ts'
import { changedRows, listRows } from '../table/read.ts'
import { isEqual } from '../values/equal.ts'
import { isPlainObject } from '../values/kinds.ts'
import { codeOf } from './code.ts'
import { countOf, type Entry, type Journal } from './format.ts'
import { replay, type Replay } from './replay.ts'

/** What a provisional state is made from. */
export interface Stack {
  confirmed: unknown
  journal: Journal
  /** Entries that come after the journal's. */
  unplaced: readonly Entry[]
}

/** Gives an entry's replay less any puts that have been committed already. */
export type Trim = (entry: Entry, before: unknown, after: unknown) => unknown

/** Replays entries over one another, and remembers enough to replay only those beneath which something has changed. */
export class Overlay {
  readonly #host: Seam
  readonly #trim: Trim
  /** The latest replay of each entry. Its `results` are one object until a step finishes, whatever else changes. */
  #replays = new WeakMap<Entry['results'], Replay & { before: unknown }>()
  #last?: Stack & { provisional: unknown }

  constructor(host: Seam, trim: Trim) {
    this.#host = host
    this.#trim = trim
  }

  /** Call this when the sagas may be others. */
  forget(): void {
    this.#replays = new WeakMap()
    this.#last = undefined
  }

  /** The entry's part in the provisional state. */
  shown(entry: Entry): Replay | undefined {
    return this.#replays.get(entry.results)
  }

  /** Gives nothing if this release lacks the entry's action. */
  replay(entry: Entry, before: unknown): Replay | undefined {
    const known = this.#replays.get(entry.results)
    if (known && known.before === before) return known
    const code = codeOf(this.#host, entry.action)
    if (!code) return undefined
    const { stop, state } = replay(this.#host, code, entry, before)
    return { stop, state: this.#trim(entry, before, state) }
  }

  /** Like `replay`, but puts that pages could not be sent count as a throw. That takes a diff to find out. */
  replayWithCare(entry: Entry, before: unknown): Replay | undefined {
    const found = this.replay(entry, before)
    if (!found || found.state === before) return found
    const { view = (state) => state } = this.#host.options
    try {
      const visible = view(found.state)
      try {
        diff(view(before), visible)
      } catch (error) {
        inspect(visible, `Action "${entry.action}" put`, true, tryToCross)
        throw error
      }
      return found
    } catch (error) {
      return { stop: { kind: 'threw', error }, state: before }
    }
  }

  /** Replays an entry as a part of the provisional state. */
  lay(entry: Entry, before: unknown, withCare = false): Replay | undefined {
    const found = withCare ? this.replayWithCare(entry, before) : this.replay(entry, before)
    if (found && found !== this.shown(entry)) this.#replays.set(entry.results, { ...found, before })
    return found
  }

  provisional(stack: Stack, withCare = false): unknown {
    const last = this.#last
    const isLevel =
      !!last && !immutable.changedKeys({ previous: last.confirmed, state: stack.confirmed }).length
    const confirmed = isLevel ? last.confirmed : stack.confirmed
    const added = isLevel && !withCare ? addedBetween(last, stack) : undefined
    const entries = added ?? [...listRows(stack.journal.entries), ...stack.unplaced]

    let provisional = added ? last?.provisional : confirmed
    for (const entry of entries) {
      const found = this.lay(entry, provisional, withCare)
      if (found) provisional = found.state
    }
    if (last && !added && provisional !== confirmed) provisional = withOldValues(provisional, confirmed, last)
    this.#last = { ...stack, confirmed, provisional }
    return provisional === confirmed ? stack.confirmed : provisional
  }
}

/** The entries on top, if all others have the same puts in both stacks. */
function addedBetween(old: Stack, next: Stack): Entry[] | undefined {
  if (old.unplaced.length || next.unplaced.length) return undefined
  const added: Entry[] = []
  for (const { key, before, after } of changedRows(old.journal.entries, next.journal.entries)) {
    if (after && key > countOf(old.journal, 'added')) added.push(after)
    else if (before?.results !== after?.results) return undefined
  }
  return added
}

/** A replay makes new objects. Keeping the old ones where nothing has changed spares the queries of those keys a run. */
function withOldValues(state: unknown, confirmed: unknown, last: Stack & { provisional: unknown }): unknown {
  const { confirmed: confirmedBefore, provisional: old } = last
  if (!isPlainObject(state) || !isPlainObject(old)) return state
  const changedBeneath = immutable.changedKeys({ previous: confirmedBefore, state: confirmed })
  const unchanged = Object.keys(state).filter(
    (key) => state[key] !== old[key] && !changedBeneath.includes(key) && isEqual(state[key], old[key]),
  )
  return { ...state, ...Object.fromEntries(unchanged.map((key) => [key, old[key]])) }
}
