import type { Problem } from './errors.ts'
import type { Image } from './image.ts'
import type { Wanted } from './write.ts'

/** The store whose commits are written, as the side that faces the database knows it. */
export interface Owner {
  readonly hasStarted: boolean
  /** Whether it has commits that are not known to be stored. */
  readonly hasPending: boolean
  /** Whether no write has been tried for some of those. */
  readonly isDue: boolean
  /** Hears that what is `settled` next goes for all commits so far. */
  noteAttempt(): void
  /** Gives a write of the commits that none includes yet, or with `again` of all that are pending. */
  take(image: Image, again: boolean): { wanted: Wanted; confirm: () => void }
  /** Runs a job between two pieces of the store's work, which as a rule is at once. */
  schedule(job: () => void): void
  /** Takes in what other stores have written. Throws if the store refuses that. */
  adopt(old: Image, found: Image): void
  migrate(image: Image): Promise<Wanted>
  /** Hears that storage has a problem, or has none. */
  settled(problem?: Problem): void
  /** Hears that the database has gone. Nothing is written until the owner has reset its state, and says so. */
  lost(how: 'deleted' | 'evicted'): void
}
