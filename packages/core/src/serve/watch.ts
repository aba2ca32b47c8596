import { inspect } from '../common/inspect.ts'
import { plainCopy } from '../common/plain-copy.ts'
import { isPlainObject, isThenable, type Dictionary } from '../common/values.ts'
import type { Seam } from '../host/seam.ts'
import { EVERYTHING } from '../host/state.ts'
import { FAILED, VALUE } from '../protocol/messages.ts'
import { toWire } from '../protocol/wire-error.ts'
import { diff } from '../sync/diff.ts'
import type { Batch } from './batch.ts'

/** A live query. It runs again only when a top-level key that it read has changed. */
export class Watch {
  readonly #host: Seam
  readonly #id: number
  readonly #name: string
  readonly #args: unknown[]
  /** What the page has. No query returns the first value, so the first result always crosses. */
  #sent: unknown = EVERYTHING
  #hasFailed = false
  #read = new Set<PropertyKey>()
  /** The keys committed since the latest run began. An async query may yet read one. */
  readonly #changed = new Set<PropertyKey>()
  #runs = 0
  #newestSettled = 0
  /** The newest outcome, until it is sent. */
  #outcome?: () => unknown

  constructor(host: Seam, id: number, name: string, args: unknown[]) {
    this.#host = host
    this.#id = id
    this.#name = name
    this.#args = args
  }

  get isDue(): boolean {
    return !!this.#outcome || this.#isStale()
  }

  noteChange(keys: PropertyKey[]): void {
    for (const key of keys) this.#changed.add(key)
  }

  /** Runs the query if it is stale, and writes any news into the batch. */
  refresh(batch: Batch): void {
    if (this.#isStale()) this.#run()
    const outcome = this.#outcome
    this.#outcome = undefined
    if (!outcome) return
    try {
      this.#send(batch, outcome())
    } catch (error) {
      this.#hasFailed = true
      batch.add([FAILED, this.#id, toWire(error)])
    }
  }

  #isStale(): boolean {
    if (!this.#runs) return true
    for (const key of this.#changed)
      if (key === EVERYTHING || this.#read.has(key) || this.#read.has(EVERYTHING)) return true
    return false
  }

  #run(): void {
    const run = ++this.#runs
    const read = (this.#read = new Set())
    const state = this.#host.state
    const tracked = track(state, read)
    const settle = (result: unknown, failed?: boolean): void => {
      if (run < this.#newestSettled) return
      this.#newestSettled = run
      if (result === tracked) read.add(EVERYTHING)
      this.#outcome = () => {
        if (failed) throw result
        return result === tracked ? state : result
      }
    }

    this.#changed.clear()
    try {
      const result = this.#host.query(this.#name, this.#args, tracked)
      if (!isThenable(result)) return settle(result)
      // No call is ordered after a watch, so none waits to see whether this promise settles at once.
      const { scheduler } = this.#host
      Promise.resolve(result).then(
        (value) => scheduler.later(() => settle(value)),
        (error: unknown) => scheduler.later(() => settle(error, true)),
      )
    } catch (error) {
      settle(error, true)
    }
  }

  #send(batch: Batch, result: unknown): void {
    let value = result
    let delta
    try {
      if (this.#host.options.mutable) value = structuredClone(plainCopy(result))
      delta = diff(this.#sent, value)
    } catch (error) {
      inspect(value, `Query "${this.#name}" returned`, true)
      throw error
    }
    batch.addDelta(delta, this.#id)
    if (delta.pieces.length || this.#hasFailed) batch.add([VALUE, this.#id])
    this.#sent = value
    this.#hasFailed = false
  }
}

/** A stand-in for the state, which notes the top-level keys that are read through it. */
function track(state: unknown, read: Set<PropertyKey>): unknown {
  if (!isPlainObject(state)) {
    read.add(EVERYTHING)
    return state
  }
  const noting =
    <Result>(trap: (target: Dictionary, key: PropertyKey) => Result) =>
    (target: Dictionary, key: PropertyKey = EVERYTHING): Result => {
      read.add(key)
      return trap(target, key)
    }
  return new Proxy(state, {
    get: noting(Reflect.get),
    has: noting(Reflect.has),
    ownKeys: noting(Reflect.ownKeys),
    getOwnPropertyDescriptor: noting(Reflect.getOwnPropertyDescriptor),
  })
}
