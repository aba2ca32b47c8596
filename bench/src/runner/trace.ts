import type { CDPSession } from '@playwright/test'
import { marks } from '../marks.ts'

/** Times are in microseconds. `tts` is the processor time that the thread has had so far. */
export interface TraceEvent {
  name: string
  pid: number
  tid: number
  ts: number
  tts?: number
  dur?: number
}

/** The events of a page's thread, and those of the other threads in its process. */
export interface Trace {
  page: TraceEvent[]
  worker: TraceEvent[]
}

/** Traces `work`, which must call the page's `run`. Marks are always recorded, and cost next to nothing. */
export async function trace<Result>(
  page: CDPSession,
  work: () => Promise<Result>,
  categories: string[] = [],
): Promise<[Result, Trace]> {
  const batches: unknown[][] = []
  const collect = ({ value }: { value: unknown[] }): void => void batches.push(value)
  page.on('Tracing.dataCollected', collect)
  const traceConfig = { includedCategories: ['blink.user_timing', ...categories], excludedCategories: ['*'] }
  await page.send('Tracing.start', { traceConfig })
  const result = await work().finally(async () => {
    const complete = new Promise((resolve) => page.once('Tracing.tracingComplete', resolve))
    await page.send('Tracing.end')
    await complete
    page.off('Tracing.dataCollected', collect)
  })

  // The trace covers the whole browser. A mark tells which thread is this page's.
  const events = (batches.flat() as TraceEvent[]).sort((a, b) => a.ts - b.ts)
  const mark = events.find(({ name }) => name === marks.operations)
  if (!mark) throw new Error('The trace has no mark from the page.')
  const ours = events.filter(({ pid }) => pid === mark.pid)
  const threads = {
    page: ours.filter(({ tid }) => tid === mark.tid),
    worker: ours.filter(({ tid }) => tid !== mark.tid),
  }
  return [result, threads]
}

/** The milliseconds of processor time within all pairs of marks called `name`. */
export function cpuWithin(events: TraceEvent[], name: string): number {
  const times = events.filter((event) => event.name === name).map(({ tts }) => tts)
  if (times.length % 2 || times.includes(undefined))
    throw new Error(`The trace lacks a mark "${name}", or its processor time.`)
  return times.reduce((sum: number, time = 0, index) => (index % 2 ? sum + time : sum - time), 0) / 1000
}

/** The milliseconds of the longest task, in a trace of the category `toplevel`. */
export const longestTask = (events: TraceEvent[]): number =>
  events.reduce((longest, { dur = 0 }) => Math.max(longest, dur), 0) / 1000
