import type { Place, Values } from '../format/places.ts'
import { CONFLICT, merge } from './merge.ts'
import { unitsOf, type Changes, type Commit } from './pending.ts'

/** What becomes of the pending commits, given what other stores have written. */
export interface Rebase {
  /** The commits that go on, in order, each with its changes as made over what the others wrote. */
  kept: Map<Commit, Changes>
  lost: Commit[]
  /** The places that had a conflict. */
  contested: Set<Place>
  /** What the places that others or lost commits changed hold in the end. */
  values: Values
}

/**
 * A commit is lost if it changes a unit that others changed first, to another value, or a unit that a lost commit
 * changed. `yielding` are those of `theirs` that others only gave an initial value.
 */
export function rebase(commits: readonly Commit[], theirs: Values, yielding: Iterable<Place>): Rebase {
  const result: Rebase = { kept: new Map(), lost: [], contested: new Set(), values: new Map(theirs) }
  const { kept, lost, contested, values } = result
  const untouched = new Set(yielding)
  const lostUnits = new Set<string>()

  for (const commit of commits) {
    const changes: Changes = new Map(commit.changes)
    let isLost = lostUnits.size > 0 && [...unitsOf(commit)].some((unit) => lostUnits.has(unit))
    for (const [place, { before, after }] of commit.changes) {
      if (!values.has(place)) continue
      const present = values.get(place)
      let merged = merge(before, after, present)
      if (merged === CONFLICT && untouched.has(place)) merged = after
      if (merged !== CONFLICT) changes.set(place, { before: present, after: merged })
      else if (theirs.has(place)) contested.add(place)
      isLost ||= merged === CONFLICT
    }

    if (isLost) {
      lost.push(commit)
      for (const unit of unitsOf(commit)) lostUnits.add(unit)
      for (const [place, { before }] of commit.changes) if (!values.has(place)) values.set(place, before)
    } else {
      kept.set(commit, changes)
      for (const [place, { after }] of changes) if (values.has(place)) values.set(place, after)
    }
  }
  return result
}
