import type { Task } from './task.ts'

/** How an effect or a task came out. `ended` is a closed channel's: its taker returns normally. */
export interface Outcome {
  kind: 'value' | 'error' | 'cancelled' | 'ended'
  value?: unknown
  /** The task in which an error arose. */
  origin?: Task
}

export type Resume = (outcome: Outcome) => void

/** Abandons an effect that is under way. */
export type Stop = () => void

export const value = (result?: unknown): Outcome => ({ kind: 'value', value: result })
export const error = (thrown: unknown, origin?: Task): Outcome => ({ kind: 'error', value: thrown, origin })
export const CANCELLED: Outcome = { kind: 'cancelled' }
export const ENDED: Outcome = { kind: 'ended' }
