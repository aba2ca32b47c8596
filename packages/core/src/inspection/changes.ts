import { isEqual, isSame } from '../values/equal.ts'
import { typeOf } from '../values/kinds.ts'
import { isTable } from '../values/table.ts'
import { contentsOf } from './contents.ts'
import { ABSENT, areComparable, differencesOf, type Difference } from './differences.ts'
import { preview, previewBoth } from './preview.ts'
import type { Burden, ChangeRecord } from './report.ts'
import { sizeOf } from './size.ts'

const MOST_LISTED = 50
/** A collection with more differences than can be listed is one change, followed by so many of them as examples. */
const EXAMPLES = 3
const DEEPEST = 20
/** The comparison goes into no more values than this. Any further one that differs counts as one change. */
const MOST_OPENED = 2000
/** Once so many entries have been compared, only identical values are equal. */
const MOST_COMPARED = 300_000

/** Rough costs on a page, in milliseconds. They only rank the burdens of a commit. */
const MS_PER_BYTE = 1e-5
const MS_PER_ENTRY: Record<string, number | undefined> = {
  Object: 6e-4,
  Map: 1.5e-4,
  Set: 1.5e-4,
  Array: 5e-6,
}

type Change = Omit<Difference, 'step'> & { path: string }

/** Finds the paths at which two states differ. What they share, or have equal copies of, is skipped. */
export class Changes {
  /** How many changes there are beyond those of `list`. */
  unlisted = 0
  readonly #changes: Change[] = []
  readonly #burdens: Burden[] = []
  readonly #comparison = { allowance: MOST_COMPARED }
  #opened = 0

  constructor(before: unknown, after: unknown) {
    this.#compare('', before, after, 0)
  }

  list(): ChangeRecord[] {
    return this.#changes.map(({ path, before, after, movedFrom }) => {
      if (before === ABSENT) return { path, after: preview(after), movedFrom }
      return after === ABSENT ? { path, before: preview(before) } : { path, ...previewBoth(before, after) }
    })
  }

  /** `bytes` is the size of the delta, which limits how much of a new value can have crossed. */
  heaviest(bytes: number): Burden | undefined {
    const big = this.#changes.map(({ path, after }): Burden => {
      const amount = Math.min(sizeOf(after), bytes)
      return { path, kind: 'big', amount, cost: amount * MS_PER_BYTE }
    })
    return [...this.#burdens, ...big].sort((one, other) => other.cost - one.cost)[0]
  }

  #compare(path: string, before: unknown, after: unknown, depth: number): void {
    if (isSame(before, after)) return
    if (depth > DEEPEST || this.#opened++ > MOST_OPENED) return this.#add({ path, before, after })
    if (!areComparable(before, after)) {
      if (!isEqual(before, after, this.#comparison)) this.#add({ path, before, after })
      return
    }

    const differences: Difference[] = []
    for (const difference of differencesOf(before, after, this.#comparison))
      if (differences.push(difference) > MOST_LISTED && depth) break
    if (depth && differences.length > MOST_LISTED) {
      this.#add({ path, before, after })
      differences.length = EXAMPLES
    } else if (differences.length) this.#noteCopy(path, after)
    // The two differ in nothing that can be seen, such as a private field.
    else if (!isEqual(before, after, { ...this.#comparison, allowance: undefined }))
      this.#add({ path, before, after })

    for (const { step, movedFrom, ...values } of differences) {
      const inner = path ? path + step : step.replace(/^\./, '')
      if (movedFrom !== undefined) this.#add({ path: inner, before: ABSENT, after: values.after, movedFrom })
      this.#compare(inner, values.before, values.after, depth + 1)
    }
  }

  /** A page copies each collection in which something has changed, but of a table only a few short lists. */
  #noteCopy(path: string, collection: unknown): void {
    const msEach = MS_PER_ENTRY[typeOf(collection)]
    if (!msEach || isTable(collection)) return
    const amount = contentsOf(collection)?.size ?? 0
    this.#burdens.push({ path, kind: 'wide', amount, cost: amount * msEach })
  }

  #add(change: Change): void {
    if (this.#changes.length < MOST_LISTED) this.#changes.push(change)
    else this.unlisted++
  }
}
