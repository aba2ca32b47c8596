import type { Commits } from '../commits/commits.ts'
import { explain, unstorable, type Problem } from '../errors.ts'
import { entryFor, keysToWrite } from '../format/entry.ts'
import { keysInLog, type Image, type Wanted } from '../format/image.ts'
import type { Entry } from '../format/layout.ts'
import { measure, weigh } from '../format/measure.ts'
import { fieldOf } from '../format/places.ts'
import type { Database } from './database.ts'

/** A key counts as emptied if it weighs no more than this, */
const EMPTY_WEIGHT = 256
/** and its record is worth deleting if that weighs more than this. */
const HEAVY_WEIGHT = 10_000

/** A write under a lock. Without an entry, it was a snapshot. */
interface Write {
  before: Image
  wanted: Wanted
  entry?: Entry
}

type Remedy = 'reconnect' | 'entry' | 'snapshot' | 'make room'

/** What one round tries after a failure, before it gives up. */
export class Recovery {
  /** What the next write should be, if not the usual. */
  form?: 'entry' | 'snapshot'
  readonly #database: Database
  readonly #commits: Commits
  readonly #tried = new Set<Remedy>()
  #write?: Write

  constructor(database: Database, commits: Commits) {
    this.#database = database
    this.#commits = commits
  }

  noteWrite(write: Write): void {
    this.#write = write
  }

  /** Resolves if another try is worth it, and otherwise rejects with a `Problem`. */
  async recoverFrom(thrown: unknown): Promise<void> {
    const write = this.#write
    this.#write = undefined
    const problem = explain(thrown)
    if (problem.key !== undefined) {
      // If no commit has that value, it is stored already, and only a snapshot would have to store it again.
      if (this.#commits.refuse(problem) || (write && this.#switchTo('entry'))) return
      throw problem
    }
    if (thrown === problem && problem.reason !== 'unreadable') throw problem

    const goesOn =
      write && problem.reason === 'quota'
        ? await this.#findRoom(write)
        : this.#isFirst('reconnect') || (!!write && (await this.#avoidBlobs(write, thrown)))
    // The connection may be dead, and Firefox refuses the next write on one that has met the quota.
    this.#database.disconnect()
    if (!goesOn) throw problem
  }

  #isFirst(remedy: Remedy): boolean {
    return this.#tried.size < this.#tried.add(remedy).size
  }

  #switchTo(form: 'entry' | 'snapshot'): boolean {
    this.form = form
    return this.#isFirst(form)
  }

  /** An entry and a snapshot need room in different ways, so each gets a try. */
  async #findRoom(write: Write): Promise<boolean> {
    this.#tried.add(write.entry ? 'entry' : 'snapshot')
    if (this.#switchTo(write.entry ? 'snapshot' : 'entry')) return true
    if (!this.#isFirst('make room')) return false
    this.form = 'entry'
    return this.#dropEmptiedRecords(write).catch(() => false)
  }

  /**
   * At a full quota, browsers allow only a transaction that does nothing but delete. So the old records of keys that
   * the write empties go ahead of it, if that makes room for it. Resolves to whether any did.
   */
  async #dropEmptiedRecords({ before, wanted }: Write): Promise<boolean> {
    const database = this.#database
    const weightOf = (key: string): number =>
      before.isFormat1 ? weigh(before.state[key]) : (before.head.weights?.get(key) ?? 0)
    const dropped = [...new Set([...keysToWrite(before, wanted), ...keysInLog(before)])].filter(
      (key) =>
        weigh(fieldOf(wanted.state, key), EMPTY_WEIGHT) <= EMPTY_WEIGHT && weightOf(key) > HEAVY_WEIGHT,
    )
    const room = dropped.reduce((sum, key) => sum + weightOf(key), 0)
    if (!room || !entryFor({ ...before, dropped }, wanted, room)) return false

    const known = (): Image => database.image
    return !!(await database.lock(
      known,
      async ({ transaction, found, commit }) => {
        if (found.revision !== before.revision) return false
        for (const key of dropped) transaction.objectStore('state').delete(key)
        database.image = { ...found, dropped: [...found.dropped, ...dropped] }
        return commit('snapshot').then(() => true)
      },
      true,
    ))
  }

  /** A write fails as a whole if the browser cannot copy one Blob in it, and the error does not say which. */
  async #avoidBlobs({ entry }: Write, cause: unknown): Promise<boolean> {
    // An entry leaves out the Blobs that are stored already.
    if (!entry) return this.#switchTo('entry')
    const suspects = entry.edits
      .map(([key, edit]) => ({ key, blobs: measure(edit).opaque.filter((value) => value instanceof Blob) }))
      .filter(({ blobs }) => blobs.length)
    const problems: Problem[] = []
    for (const { key, blobs } of suspects) {
      const remedy = 'It has a File that can no longer be read. Remove that, or have it picked again.'
      await Promise.all(blobs.map((blob) => blob.slice(0, 1).arrayBuffer())).catch((error: unknown) =>
        problems.push(unstorable(key, remedy, error)),
      )
    }
    if (!problems.length) {
      const remedy = `The browser refuses a Blob in it (${String(cause)}). Keep its bytes in an ArrayBuffer instead.`
      problems.push(...suspects.map(({ key }) => unstorable(key, remedy, cause)))
    }
    return problems.map((problem) => this.#commits.refuse(problem)).includes(true)
  }
}
