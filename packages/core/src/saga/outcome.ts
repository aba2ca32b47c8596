export type Body = Generator<unknown, unknown> | AsyncGenerator<unknown, unknown>

/** A task, as far as an error's chain of sagas needs it. */
export interface Lineage {
  readonly name?: string
  readonly parent?: Lineage
}

/** How an effect or a task came out. `ended` is a closed channel's: its taker returns normally. */
export interface Outcome {
  kind: 'value' | 'error' | 'cancelled' | 'ended'
  value?: unknown
  /** The task in which an error arose. */
  thrownIn?: Lineage
}

export type Resume = (outcome: Outcome) => void

/** Abandons an effect that is under way. */
export type Stop = () => void

export const value = (result?: unknown): Outcome => ({ kind: 'value', value: result })
export const error = (thrown: unknown, thrownIn?: Lineage): Outcome => ({
  kind: 'error',
  value: thrown,
  thrownIn,
})
export const CANCELLED: Outcome = { kind: 'cancelled' }
export const ENDED: Outcome = { kind: 'ended' }
