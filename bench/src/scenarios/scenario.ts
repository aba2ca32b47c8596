import type { Budget } from '../trials/page.ts'
import type { TrialSpec } from '../trials/trial.ts'

/** Everything that is measured, with its name and unit. Less is always better. */
export const metrics = {
  cpu: { label: 'page CPU', unit: 'ms' },
  extra: { label: 'extra CPU', unit: 'ms' },
  pageExtra: { label: 'page’s extra CPU', unit: 'ms' },
  workerExtra: { label: 'worker’s extra CPU', unit: 'ms' },
  workerCpu: { label: 'worker CPU', unit: 'ms' },
  bytes: { label: 'sent to the page', unit: 'B' },
  latency: { label: 'latency', unit: 'ms' },
  worst: { label: 'worst latency', unit: 'ms' },
  longestTask: { label: 'longest task', unit: 'ms' },
  each: { label: 'time each', unit: 'µs' },
  disk: { label: 'size on disk', unit: 'MB' },
  heap: { label: 'heap of page and worker', unit: 'MB' },
  pageHeap: { label: 'page heap', unit: 'MB' },
  workerHeap: { label: 'worker heap', unit: 'MB' },
  pageGrowth: { label: 'page heap growth', unit: 'MB' },
  workerGrowth: { label: 'worker heap growth', unit: 'MB' },
} as const

export type Metric = keyof typeof metrics
export type Figures = Partial<Record<Metric, number>>

export const SIDESAGA = 'sidesaga'
export const FLOOR = 'floor'
export const NO_WORKER = 'no-worker'
export const CLONE = 'clone'
export const BEST_PEER = 'best peer'
export const COACTION = 'coaction-0.1.5'
export const COACTION_NOTE = 'Coaction 0.1.5 is the version measured, and its source is at 3.x.'

/** One runner in a scenario. Entrants of one name are idioms of one library, and its best figures count. */
export interface Entrant {
  name: string
  idiom?: string
  /** Another library: it can be the best peer, and its wrong result does not fail the run. */
  peer?: boolean
  /** A unit of cost, such as one clone. Its page CPU stands for each metric that is published, or that a target holds against it. */
  yardstick?: boolean
  /** Has a browser profile on disk. Without one, Chromium keeps IndexedDB in memory. */
  onDisk?: boolean
  /** Runs the build given with `--baseline`. */
  onBaseline?: boolean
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
  /** The rounds that it takes of those asked for: fewer if it is slow, more if it is unsteady. */
  rounds?: (asked: number) => number
  /** Each round opens a fresh page, and has no warm-up. It gives `cpu`, `latency`, `worst` and the trial's own figures. */
  cold?: boolean
  /** The metrics that get a row in docs/performance.md, with the first entrant as sidesaga. */
  publish?: Metric[]
}

export const target = (metric: Metric, atMost: number, against?: string, of = SIDESAGA): Target => ({
  metric,
  atMost,
  against,
  of,
})

/** The name of an entrant when it runs the build given with `--baseline`. */
export const baselineOf = (name: string): string => `${name}, baseline`

export const count = (number: number): string => number.toLocaleString('en-US')

/** For a scenario's `rounds`. */
export const atMost =
  (most: number) =>
  (asked: number): number =>
    Math.min(asked, most)
