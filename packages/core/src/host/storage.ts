import type { Origin } from '../saga/run.ts'
import { service, type Service } from '../saga/service.ts'

/** What the add-on that stores the state offers to those that keep something in the annex. */
export interface Storage {
  /** The same in all stores that share what is stored. */
  readonly name: string
  /** Whether the store takes in what those others write. */
  readonly follows: boolean
  /** False once the store has started without it. */
  readonly isAvailable: boolean
  /**
   * Resolves when the one commit that has this origin is stored. Rejects if that is lost, with the reason `'conflict'` or
   * `'deleted'`, or if its write has failed. To ask again then is to try the write again.
   */
  stored(origin: Origin): Promise<void>
  /** Resolves when the store has taken in all that others had stored before this call. */
  catchUp(): Promise<void>
  /** `base`, with each stored place as it is in `source`. */
  withStored(base: unknown, source: unknown): unknown
}

export const STORAGE: Service<Storage> = /* @__PURE__ */ service()
