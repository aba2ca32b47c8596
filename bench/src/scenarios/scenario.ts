import type { Budget, TrialSpec } from '../trials/page.ts'

/** Everything that is measured, with its name and unit. Less is always better. */
export const metrics = {
  cpu: { label: 'page CPU', unit: 'ms' },
  latency: { label: 'latency', unit: 'ms' },
  worst: { label: 'worst latency', unit: 'ms' },
  longestTask: { label: 'longest task', unit: 'ms' },
  each: { label: 'time each', unit: 'µs' },
  pageHeap: { label: 'page heap', unit: 'MB' },
  workerHeap: { label: 'worker heap', unit: 'MB' },
  pageGrowth: { label: 'page heap growth', unit: 'MB' },
  workerGrowth: { label: 'worker heap growth', unit: 'MB' },
} as const

export type Metric = keyof typeof metrics
export type Figures = Partial<Record<Metric, number>>

export const SIDESAGA = 'sidesaga'
export const FLOOR = 'floor'
export const BEST_PEER = 'best peer'

/** One runner in a scenario. Entrants of one name are idioms of one library, and its best figures count. */
export interface Entrant {
  name: string
  idiom?: string
  /** Another library: it can be the best peer, and its wrong result does not fail the run. */
  peer?: boolean
  trial: TrialSpec
  /** The effects or dispatches in one operation, which `each` divides by. */
  units?: number
}

/** A limit on a figure of the entrant `of`: a multiple of that of `against`, or else absolute. */
export interface Target {
  metric: Metric
  atMost: number
  against?: string
  of: string
}

export interface Scenario {
  id: string
  title: string
  entrants: Entrant[]
  metrics: Metric[]
  targets: Target[]
  budget?: Partial<Budget>
  /** The most rounds that a slow scenario is given. */
  rounds?: number
}

export const target = (metric: Metric, atMost: number, against?: string, of = SIDESAGA): Target => ({
  metric,
  atMost,
  against,
  of,
})

export const count = (number: number): string => number.toLocaleString('en-US')
