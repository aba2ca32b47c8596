import { storeError, type StoreError } from '../common/errors.ts'
import { pack, unpack, type Frames } from '../common/frames.ts'
import { listen, listenToEnvelopes, post, postAlone, type Endpoint } from '../protocol/endpoint.ts'
import {
  AGAIN,
  CLOSE,
  CLOSED,
  CONFIRM,
  CONFIRM_EVERY,
  DISPATCH,
  FAILED,
  HELLO,
  KNOCK,
  LISTENING,
  READY,
  VERSION,
} from '../protocol/messages.ts'
import type { Greeting, HostMessage, PageMessage } from '../protocol/messages.ts'
import { capture, explainingFaults } from '../protocol/transfer.ts'
import { fromWire } from '../protocol/wire-error.ts'
import type { Status, WorkerLike } from './types.ts'

export interface LinkHandlers {
  hello(): Greeting
  receive(message: HostMessage): void
  /** All messages of an envelope have been received. */
  settle(): void
  /** A message could not be read. It may have been someone else's. */
  doubt(this: void): void
  /** Nothing that was sent will be answered. The link's status says whether it is connecting again. */
  lose(error: StoreError): void
}

/** The page's connection to its host: the handshake, batching, and noticing that the worker has gone. */
export interface Link {
  status: Status
  /** `pause` is how long the worker will be held back on purpose, which the timeout does not count. */
  connect(pause?: number): void
  /** Sends a message with the next batch. */
  send(message: PageMessage): void
  /** Sends a message that holds objects, as they are now. Throws if they cannot be cloned. */
  sendObjects(message: PageMessage, buffers: Transferable[]): void
  close(): void
}

export function createLink(worker: WorkerLike, timeout: number, on: LinkHandlers, inline?: boolean): Link {
  const endpoint = (worker as { port?: Endpoint }).port ?? (worker as Endpoint)
  const listening = new AbortController()
  const { signal } = listening
  let batch: Frames<PageMessage> = []
  let batchBuffers: Transferable[] = []
  let lastInBatch: PageMessage
  let page = 0
  let received = 0
  let greeted = false
  let msToClose = 0
  let timer: ReturnType<typeof setTimeout> | undefined
  let crash: unknown

  function addToBatch(message: PageMessage): void {
    pack(batch, batch.length && repeats(message, lastInBatch) ? [AGAIN, ...message.slice(3)] : message)
    lastInBatch = message
  }

  function flush(): void {
    if (link.status !== 'ready' || !batch.length) return
    const [body, buffers] = [batch, batchBuffers]
    batch = []
    batchBuffers = []
    post(endpoint, page, body, buffers)
  }

  function end(status: Status, error: StoreError): void {
    if (link.status === 'closed' || link.status === 'failed') return
    clearTimeout(timer)
    link.status = status
    msToClose = 0
    on.lose(error)
  }

  const failStart = (reason: string, cause?: unknown): void =>
    end('failed', storeError('START_FAILED', `The worker did not start. ${reason}`, cause))

  /** Calls that were still waiting for the connection wait on, for the next. */
  function reconnect(error: StoreError, pause?: number): void {
    if (link.status === 'ready') {
      postAlone(endpoint, page, [CLOSE])
      link.status = 'connecting'
      msToClose = 0
      batch = []
      batchBuffers = []
      on.lose(error)
    }
    if (link.status === 'connecting') link.connect(pause)
  }

  function release(): void {
    clearTimeout(timer)
    listening.abort()
    endpoint.terminate?.()
  }

  function receive(message: HostMessage): void {
    if (message[0] === CLOSED) {
      if (!message[1]) return release()
      const error = fromWire(message[1])
      return end(error.code === 'CLOSED' ? 'closed' : 'failed', error)
    }
    // A saga may yet fail while it cleans up.
    if ((link.status === 'closed' || link.status === 'failed') && message[0] !== FAILED) return
    if (message[0] === LISTENING && !greeted) {
      greeted = true
      const greeting = on.hello()
      try {
        explainingFaults(greeting.state, 'The initial state has', () =>
          postAlone(endpoint, page, [HELLO, greeting]),
        )
      } catch (error) {
        end('failed', error as StoreError)
      }
    } else if (message[0] === READY) {
      clearTimeout(timer)
      link.status = 'ready'
      msToClose = message[2]
    }
    on.receive(message)
  }

  listenToEnvelopes<HostMessage>(endpoint, signal, ({ sidesaga: version, page: to, serial, body }) => {
    if (version !== VERSION) {
      const message = `The page speaks protocol ${VERSION} and the worker ${version}. Reload all tabs.`
      return end('failed', storeError('PROTOCOL_MISMATCH', message))
    }
    if (to && to !== page) return
    if (serial && serial !== ++received) {
      const error = storeError('NOT_CLONEABLE', 'A message from the worker was unreadable. Send plain data.')
      return link.status === 'ready' ? reconnect(error) : end('failed', error)
    }
    unpack(body, receive)
    // The event keeps its data until a full garbage collection, which makes all that it holds expensive to free.
    if (serial) body.length = 0
    on.settle()
    if (serial && serial % CONFIRM_EVERY === 0) link.send([CONFIRM, serial])
    flush()
  })
  listen(endpoint, 'messageerror', signal, on.doubt)
  listen(worker, 'restart', signal, ({ error, data }) => reconnect(error as StoreError, data as number))
  listen(worker, 'error', signal, ({ error, message = (error as Error | undefined)?.message }) => {
    // A browser's worker outlives an uncaught error, and its host reports that. Node's thread exits next.
    crash = error
    if (!greeted)
      failStart(message ?? 'Check its URL, MIME type, syntax and the Content-Security-Policy.', error)
  })
  for (const type of ['exit', 'close']) {
    listen(endpoint, type, signal, () => {
      if (!greeted) failStart('Does it call runStore?')
      end('failed', storeError('WORKER_LOST', 'The worker ended. supervise() can restart it.', crash))
    })
  }

  const link: Link = {
    status: 'connecting',
    connect(pause = 0) {
      page = 1 + Math.floor(Math.random() * 2 ** 30)
      received = 0
      greeted = false
      clearTimeout(timer)
      timer = setTimeout(failStart, timeout + pause, `No answer in ${timeout} ms. Does it call runStore?`)
      postAlone(endpoint, page, [KNOCK])
    },
    send(message) {
      if (!batch.length && !inline) void Promise.resolve().then(flush)
      addToBatch(message)
      if (inline) flush()
    },
    sendObjects(message, buffers) {
      if (link.status === 'ready') {
        flush()
        return postAlone(endpoint, page, message, buffers)
      }
      const [copy, moved] = capture(message, buffers)
      addToBatch(copy)
      batchBuffers.push(...moved)
    },
    close() {
      flush()
      clearTimeout(timer)
      link.status = 'closed'
      // The host answers once its sagas have cleaned up and its storage is written. A hung one does not.
      if (msToClose) timer = setTimeout(release, msToClose)
      postAlone(endpoint, page, [CLOSE])
      if (!msToClose) release()
    },
  }
  // A shared worker outlives this tab, and would not notice it go.
  if (endpoint !== worker && 'onpagehide' in globalThis) {
    listen(globalThis, 'pagehide', signal, ({ persisted }) => persisted || postAlone(endpoint, page, [CLOSE]))
  }
  return link
}

const repeats = (next: PageMessage, last: PageMessage): boolean =>
  next[0] === DISPATCH && last[0] === DISPATCH && next[1] === last[1] + 1 && next[2] === last[2]
