import { median } from '../median.ts'
import { sagaTrial, stopTrial } from './sagas.ts'
import { soakTrial } from './soak.ts'
import { syncTrial } from './sync.ts'
import type { Trial } from './trial.ts'
import { windowTrial } from './window.ts'

const trials = { sync: syncTrial, window: windowTrial, saga: sagaTrial, stop: stopTrial, soak: soakTrial }

type Trials = typeof trials

/** A kind of trial, and its settings. */
export type TrialSpec = { [Kind in keyof Trials]: [Kind, ...Parameters<Trials[Kind]>] }[keyof Trials]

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
  async open([kind, settings]: TrialSpec): Promise<void> {
    trial = await trials[kind](settings as never)
  },
  async run({ ms, least, most }: Budget): Promise<Timing> {
    const latencies: number[] = []
    const end = performance.now() + ms
    let worst = 0
    while (latencies.length < least || (latencies.length < most && performance.now() < end)) {
      const latency = await trial.operate()
      latencies.push(latency)
      worst = Math.max(worst, latency)
    }
    return { operations: latencies.length, latency: median(latencies), worst }
  },
  check: (): string | undefined => trial.check(),
}

export type Bench = typeof bench

Object.assign(globalThis, { bench })
