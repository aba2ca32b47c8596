export { durable } from './durable/durable.ts'
export { selectProvisional, step } from './durable/effects.ts'
export type { DurableCall, DurableOptions, PendingCall, StepContext } from './durable/types.ts'

// A program that emits declarations for its store needs to be able to name this.
export type { BuiltIns } from './durable/types.ts'
