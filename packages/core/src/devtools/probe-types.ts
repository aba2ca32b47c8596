export type { Burden, CommitRecord, DispatchRecord, Ending, QueryRecord } from '../inspection/report.ts'
export type { Report, StateRecord, TaskRecord } from '../inspection/report.ts'
export type { Timing } from '../page/meter.ts'
export type { Probe, ProbeListener } from './probe.ts'
