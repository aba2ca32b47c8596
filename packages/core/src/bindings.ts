// What the framework bindings and the inspector share. Applications import those, not this entry.
export { useTrackedAction } from './bindings/action.ts'
export { createConnect } from './bindings/connect.ts'
export { useFieldAt } from './bindings/field.ts'
export { useSelection, useSource } from './bindings/hooks.ts'
export { useProvider } from './bindings/provider.ts'
export { useLiveQuery } from './bindings/query.ts'
export { skip } from './bindings/skip.ts'
export { useSuspendingQuery } from './bindings/suspense.ts'
export type { ActionState, BoundAction, Field } from './bindings/form-types.ts'
export type { Framework, Source } from './bindings/framework.ts'
export type {
  Actions,
  ConnectedProps,
  Fits,
  Hooks,
  Injected,
  MapState,
  OwnProps,
  QueryState,
} from './bindings/types.ts'
export { openProbe, type Probe, type ProbeListener } from './devtools/probe.ts'
export type { CommitRecord, DispatchRecord, Ending, QueryRecord } from './inspection/report.ts'
export type { Report, StateRecord, TaskRecord } from './inspection/report.ts'
export type { Timing } from './page/meter.ts'
