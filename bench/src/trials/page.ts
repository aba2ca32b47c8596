import { marks } from '../marks.ts'
import { median } from '../median.ts'
import { entryOf, type Trial, type TrialSpec } from './trial.ts'

/** A round repeats its operation for `ms`, but at least `least` and at most `most` times. */
export interface Budget {
  ms: number
  least: number
  most: number
}

/** The median and the worst latency of a round's operations. */
export interface Timing {
  operations: number
  latency: number
  worst: number
}

let trial: Trial

/** What the runner calls. */
const bench = {
  async open([file, settings]: TrialSpec): Promise<void> {
    const { open } = await import(/* @vite-ignore */ `${import.meta.env.BASE_URL}${entryOf(file)}.js`)
    trial = await open(settings ?? undefined)
  },
  async run({ ms, least, most }: Budget): Promise<Timing> {
    const latencies: number[] = []
    performance.mark(marks.operations)
    const end = performance.now() + ms
    let worst = 0
    while (latencies.length < least || (latencies.length < most && performance.now() < end)) {
      const latency = await trial.operate()
      latencies.push(latency)
      worst = Math.max(worst, latency)
    }
    performance.mark(marks.operations)
    return { operations: latencies.length, latency: median(latencies), worst }
  },
  check: async (): Promise<string | undefined> => trial.check(),
  figures: async (): Promise<Record<string, number>> => trial.figures?.() ?? {},
}

export type Bench = typeof bench

Object.assign(globalThis, { bench })
