import { DEVELOPMENT } from '../common/development.ts'
import { LOADING_ADVICE, storeError, type ErrorCode, type StoreError } from '../common/errors.ts'
import { unpack } from '../common/frames.ts'
import { listen, listenToEnvelopes, post, postAlone, terminate } from '../protocol/endpoint.ts'
import type { Endpoint } from '../protocol/endpoint.ts'
import { CLOSE, CLOSED, CONFIRM, CONFIRM_EVERY, FAILED, HELLO, KNOCK } from '../protocol/messages.ts'
import { LEAVE, LISTENING, PING_ME, read, READY, REVISIT, VERSION } from '../protocol/messages.ts'
import type { Greeting, HostMessage, Names, Readers } from '../protocol/messages.ts'
import { now } from '../protocol/moment.ts'
import { explainFault } from '../protocol/transfer.ts'
import { fromWire } from '../protocol/wire-error.ts'
import { Meter } from './meter.ts'
import { listenForRevisits } from './revisits.ts'
import { createSender, type Sender } from './sender.ts'
import type { Status, WorkerLike } from './types.ts'

const LONGEST_TICK_MS = 1000

export type Receiver = (message: HostMessage) => void

export interface ConnectionHandlers {
  /** What to tell a worker that is listening. */
  greeting(): Greeting
  /** Makes the function that takes that worker's messages. */
  newReceiver(): Receiver
  /** The worker has sent its state, and takes calls. */
  ready(names: Names): void
  /** All messages of an envelope have been received. */
  notify(): void
  /** Nothing that was sent will be answered. The connection's status says whether it is connecting again. */
  lose(error: StoreError): void
}

/** The page's connection to its host: the handshake, and noticing that the worker has gone. */
export interface Connection extends Pick<Sender, 'send' | 'sendData'> {
  status: Status
  /** Takes the present worker's messages. There is none until that has been greeted. */
  receiver?: Receiver
  meter?: Meter
  /** `pause` is how long the worker will be held back on purpose, which the timeout does not count. */
  connect(pause?: number): void
  close(): void
}

export function createConnection(
  worker: WorkerLike,
  timeout: number,
  on: ConnectionHandlers,
  inline?: boolean,
): Connection {
  const endpoint = (worker as { port?: Endpoint }).port ?? (worker as Endpoint)
  const listening = new AbortController()
  const { signal } = listening
  const meter = DEVELOPMENT ? new Meter() : undefined
  /** The number of this connection, which tells it from others through the same endpoint. */
  let page = 0
  let received = 0
  let msToClose = 0
  let timer: ReturnType<typeof setTimeout> | undefined
  let crash: unknown

  const hasEnded = (): boolean => connection.status === 'closed' || connection.status === 'failed'

  const sender = createSender({
    isReady: () => connection.status === 'ready',
    // An inline store has no calls on their way, and may be on a server that forbids reading the date while it renders.
    post: (body, buffers) => post(endpoint, page, body, buffers, undefined, inline ? undefined : now()),
    postsAtOnce: inline,
  })
  const { send, sendData, flush } = sender

  function end(status: Status, error: StoreError): void {
    if (hasEnded()) return
    clearTimeout(timer)
    connection.status = status
    on.lose(error)
  }

  const fail = (code: ErrorCode, message: string, cause?: unknown): void =>
    end('failed', storeError(code, message, cause))

  const failStart = (reason: string, cause?: unknown): void =>
    fail('START_FAILED', `The worker did not start. ${reason}`, cause)

  /**
   * Counts the time in short ticks, to leave out that in which no answer could be read. An open dialog or a frozen tab
   * costs one tick, and prerendering none.
   */
  function awaitAnswer(msLeft: number): void {
    const tick = Math.min(timeout / 10 + 1, LONGEST_TICK_MS)
    const isPrerendering = (globalThis.document as { prerendering?: boolean } | undefined)?.prerendering
    if (msLeft >= 0) timer = setTimeout(awaitAnswer, tick, isPrerendering ? msLeft : msLeft - tick)
    // Chromium now and then fires no `error` for a shared worker that failed to load.
    else failStart(`No answer in ${timeout} ms. Does it call runStore? ${LOADING_ADVICE}`)
  }

  /** Calls that were still waiting for the connection wait on, for the next. */
  function reconnect(error: StoreError, pause?: number): void {
    if (connection.status === 'ready') {
      postAlone(endpoint, page, [CLOSE])
      connection.status = 'connecting'
      sender.clear()
      on.lose(error)
    }
    if (connection.status === 'connecting') connection.connect(pause)
  }

  function release(): void {
    clearTimeout(timer)
    listening.abort()
    terminate(endpoint)
  }

  function greet(): void {
    const greeting = on.greeting()
    connection.receiver = on.newReceiver()
    try {
      postAlone(endpoint, page, [HELLO, greeting])
    } catch (error) {
      end('failed', explainFault(error, greeting.state, 'The initial state has') as StoreError)
    }
  }

  const handshake: Readers<HostMessage> = {
    [LISTENING]() {
      // Another worker has appeared behind the same endpoint.
      if (connection.status === 'ready') reconnect(storeError('WORKER_LOST', 'The worker ended.'))
      else if (!connection.receiver) greet()
    },
    [READY](names, ms) {
      clearTimeout(timer)
      connection.status = 'ready'
      msToClose = ms
      on.ready(names)
    },
    [CLOSED](reason) {
      if (!reason) return release()
      const error = fromWire(reason)
      end(error.code === 'CLOSED' ? 'closed' : 'failed', error)
    },
  }

  function receive(message: HostMessage): void {
    const [kind] = message
    // A saga may yet fail while it cleans up.
    if (hasEnded() && kind !== CLOSED && kind !== FAILED) return
    read(handshake, message)
    if (DEVELOPMENT) meter?.before(message)
    connection.receiver?.(message)
    if (DEVELOPMENT) meter?.after(message)
  }

  listenToEnvelopes<HostMessage>(endpoint, signal, ({ sidesaga: version, page: to, serial, body }) => {
    if (version !== VERSION) {
      const reason = `The page speaks protocol ${VERSION} and the worker ${version}. Reload all tabs.`
      return fail('PROTOCOL_MISMATCH', reason)
    }
    if (to && to !== page) return
    if (serial && serial !== ++received) {
      const reason = 'A message from the worker was unreadable. Send plain data.'
      const error = storeError('NOT_CLONEABLE', reason)
      return connection.status === 'ready' ? reconnect(error) : end('failed', error)
    }
    if (DEVELOPMENT) meter?.arrive(body)
    unpack(body, receive)
    // The event keeps its data until a full garbage collection, which makes all that it holds expensive to free.
    if (serial) body.length = 0
    if (DEVELOPMENT) meter?.endReading()
    on.notify()
    if (DEVELOPMENT) meter?.endNotifying()
    if (serial && serial % CONFIRM_EVERY === 0) send([CONFIRM, serial])
    flush()
  })
  // The message may have been someone else's. Only the number on the next envelope can tell.
  listen(endpoint, 'messageerror', signal, () => receive([PING_ME]))
  listen(worker, 'restart', signal, ({ error, data }) => reconnect(error as StoreError, data as number))
  listen(worker, 'error', signal, ({ error, message = (error as Error | undefined)?.message }) => {
    // A browser's worker outlives an uncaught error, and its host reports that. Node's thread exits next.
    crash = error
    if (!connection.receiver) failStart(message ?? LOADING_ADVICE, error)
  })
  for (const type of ['exit', 'close']) {
    listen(endpoint, type, signal, () => {
      if (!connection.receiver) failStart('Does it call runStore?')
      fail('WORKER_LOST', 'The worker ended. supervise() can restart it.', crash)
    })
  }

  const connection: Connection = {
    status: 'connecting',
    meter,
    connect(pause = 0) {
      // An inline store has its endpoint to itself, and may be on a server that forbids random numbers while it renders.
      page = inline ? page + 1 : 1 + Math.random()
      received = 0
      connection.receiver = undefined
      clearTimeout(timer)
      awaitAnswer(timeout + pause)
      postAlone(endpoint, page, [KNOCK])
    },
    send,
    sendData,
    close() {
      const wasReady = connection.status === 'ready'
      flush()
      clearTimeout(timer)
      connection.status = 'closed'
      // The host answers once its sagas have cleaned up and its storage is written. A hung one does not.
      timer = setTimeout(release, msToClose)
      postAlone(endpoint, page, [CLOSE])
      if (!wasReady) release()
    },
  }
  listenForRevisits(signal, () => connection.status === 'ready' && send([REVISIT]))
  // A shared worker outlives this tab, and would not notice it go.
  if (endpoint !== worker && 'onpagehide' in globalThis) {
    listen(globalThis, 'pagehide', signal, ({ persisted }) => persisted || postAlone(endpoint, page, [LEAVE]))
  }
  return connection
}
