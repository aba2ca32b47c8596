import type { Job } from '../workloads/index.ts'
import type { Stepped } from '../workloads/workload.ts'

/** The page's side of a store under test. */
export interface Client {
  /** Dispatches one action that commits one step. */
  advance(): void
  /** Dispatches one action that commits `steps` steps, one by one. */
  advanceBy(steps: number): void
}

/** Starts a store, and gives `onState` every state that the page learns of, the first included. */
export type Contender = (job: Job, onState: (state: Stepped) => void) => Client | Promise<Client>

/** Worker options that carry `settings` to the worker's first line. */
export const named = (settings: object): { name: string } => ({ name: JSON.stringify(settings) })
