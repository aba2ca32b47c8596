export { durable } from './durable/durable.ts'
export { selectProvisional, step } from './durable/effects.ts'
export type { DurableCall, DurableOptions, PendingCall, StepContext } from './durable/types.ts'
