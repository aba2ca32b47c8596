import type { CDPSession } from '@playwright/test'

/** The DevTools protocol, spoken to the page or to its worker. */
export type Thread = Pick<CDPSession, 'send'>

interface Reply {
  id?: number
  result?: unknown
  error?: { message: string }
}

/** Playwright gives no session for a worker, so its commands go through the page's. */
export async function workerOf(page: CDPSession): Promise<Thread> {
  const attached = new Promise<{ sessionId: string }>((resolve) =>
    page.once('Target.attachedToTarget', resolve),
  )
  await page.send('Target.setAutoAttach', { autoAttach: true, waitForDebuggerOnStart: false, flatten: false })
  const { sessionId } = await attached
  const waiting = new Map<number | undefined, (reply: Reply) => void>()
  page.on('Target.receivedMessageFromTarget', ({ message }) => {
    const reply: Reply = JSON.parse(message)
    waiting.get(reply.id)?.(reply)
  })

  async function send(method: string, params?: object): Promise<unknown> {
    const id = waiting.size + 1
    const reply = new Promise<Reply>((resolve) => waiting.set(id, resolve))
    await page.send('Target.sendMessageToTarget', {
      sessionId,
      message: JSON.stringify({ id, method, params }),
    })
    const { result, error } = await reply
    if (error) throw new Error(`The worker refused ${method}: ${error.message}`)
    return result
  }
  return { send } as Thread
}

/** The megabytes that a thread holds after a full garbage collection, buffers included. */
export async function heapOf(thread: Thread): Promise<number> {
  await thread.send('HeapProfiler.collectGarbage')
  const { usedSize, backingStorageSize } = await thread.send('Runtime.getHeapUsage')
  return (usedSize + backingStorageSize) / 1e6
}

/** The milliseconds for which the page's thread has had a processor, whatever it did with it. */
export async function cpuTimeOf(page: Thread): Promise<number> {
  const { metrics } = await page.send('Performance.getMetrics')
  return metrics.find(({ name }) => name === 'ThreadTime')!.value * 1000
}

interface TraceEvent {
  name: string
  pid: number
  tid: number
  dur?: number
}

/** The milliseconds of the longest task on the page's thread during `work`. */
export async function longestTaskDuring(page: CDPSession, work: () => Promise<unknown>): Promise<number> {
  const batches: unknown[][] = []
  const collect = ({ value }: { value: unknown[] }): void => void batches.push(value)
  page.on('Tracing.dataCollected', collect)
  await page.send('Tracing.start', { traceConfig: { includedCategories: ['toplevel', 'blink.user_timing'] } })
  // The trace covers the whole browser. A mark tells which thread is this page's.
  await page.send('Runtime.evaluate', { expression: 'performance.mark("page thread")' })
  await work()
  const complete = new Promise((resolve) => page.once('Tracing.tracingComplete', resolve))
  await page.send('Tracing.end')
  await complete
  page.off('Tracing.dataCollected', collect)

  const events = batches.flat() as TraceEvent[]
  const mark = events.find(({ name }) => name === 'page thread')!
  const tasks = events.filter(({ pid, tid }) => pid === mark.pid && tid === mark.tid)
  return tasks.reduce((longest, { dur = 0 }) => Math.max(longest, dur), 0) / 1000
}
