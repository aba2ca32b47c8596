import type { CDPSession } from '@playwright/test'

/** The DevTools protocol, spoken to the page or to its worker. */
export type Thread = Pick<CDPSession, 'send'>

interface Reply {
  id?: number
  result?: unknown
  error?: { message: string }
}

/** Playwright gives no session for a worker, so its commands go through the page's. */
export async function workerOf(page: CDPSession): Promise<Thread | undefined> {
  let sessionId: string | undefined
  // Workers that exist are announced before the command is answered.
  page.once('Target.attachedToTarget', (target) => (sessionId = target.sessionId))
  await page.send('Target.setAutoAttach', { autoAttach: true, waitForDebuggerOnStart: false, flatten: false })
  if (!sessionId) return undefined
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

export async function evaluate(thread: Thread, expression: string): Promise<void> {
  const { exceptionDetails } = await thread.send('Runtime.evaluate', { expression })
  if (exceptionDetails) throw new Error(exceptionDetails.exception?.description ?? exceptionDetails.text)
}

/** The megabytes that a thread holds after a full garbage collection, with buffers and without source data. */
export async function heapOf(thread: Thread | undefined): Promise<number> {
  if (!thread) return 0
  await evaluate(thread, 'globalThis.forgetData?.()')
  await thread.send('HeapProfiler.collectGarbage')
  const { usedSize, backingStorageSize } = await thread.send('Runtime.getHeapUsage')
  return (usedSize + backingStorageSize) / 1e6
}

/** The milliseconds for which the page's thread has had a processor, whatever it did with it. */
export async function cpuTimeOf(page: Thread): Promise<number> {
  const { metrics } = await page.send('Performance.getMetrics')
  return metrics.find(({ name }) => name === 'ThreadTime')!.value * 1000
}
