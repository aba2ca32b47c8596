import { LOADING_ADVICE } from '../common/errors.ts'
import { firstOf } from '../common/frames.ts'
import { listen, listenToEnvelopes, postAlone, terminate, type Endpoint } from '../protocol/endpoint.ts'
import {
  CLOSE,
  LIFELINE,
  LIFELINE_HELD,
  LEAVE,
  VERSION,
  type Envelope,
  type HostMessage,
} from '../protocol/messages.ts'
import type { WorkerLike } from '../page/types.ts'
import { isObject } from '../values/kinds.ts'
import { holdLifeline } from './lifeline.ts'

export interface LifeHandlers {
  receive(envelope: Envelope<HostMessage>): void
  /** A message could not be read. */
  doubt(): void
  /** The worker has ended, or has failed to start. `cause` is its last error, if it had one. */
  die(cause?: unknown): void
}

/** One worker, from its creation to its death. */
export interface Life {
  isShared: boolean
  hasAnswered: boolean
  post(envelope: Envelope<unknown[]>, transfer?: Transferable[]): void
  /** Tells a shared worker that the tab is going. No handler is called afterwards, but calls can still be posted. */
  leave(): void
  /** Ends a dedicated worker, or leaves a shared one. No handler is called afterwards. */
  end(): void
}

export function watchLife(worker: WorkerLike, on: LifeHandlers): Life {
  if (!isObject(worker)) throw new TypeError('The function given to supervise() must return a worker.')
  const endpoint = (worker as { port?: Endpoint }).port ?? (worker as Endpoint)
  const living = new AbortController()
  const { signal } = living
  // Node's threads announce their own exit.
  const lifeline = 'threadId' in worker ? undefined : holdLifeline(signal)
  let isWatched = !lifeline
  let greeting: Envelope<HostMessage> | undefined
  let page = 0
  let crash: unknown

  function greet(): void {
    isWatched = true
    if (greeting && !signal.aborted) on.receive(greeting)
  }

  listenToEnvelopes<HostMessage>(endpoint, signal, (envelope) => {
    const [kind, isHeld] = firstOf(envelope.body)
    life.hasAnswered = true
    if (isWatched || envelope.sidesaga !== VERSION) return on.receive(envelope)
    if (kind === LIFELINE_HELD) {
      if (isHeld) lifeline?.onBreak(() => on.die())
      greet()
    } else if (!greeting) {
      // The greeting waits for the locks, so that no call goes to a worker whose death would pass unnoticed.
      greeting = envelope
      void lifeline?.name.then((name) => (name ? postAlone(endpoint, 0, [LIFELINE, name]) : greet()))
    }
  })
  listen(endpoint, 'messageerror', signal, () => on.doubt())
  listen(worker, 'error', signal, ({ error, message }) => {
    crash = error ?? new Error(message ?? LOADING_ADVICE)
    if (!life.hasAnswered) on.die(crash)
  })
  for (const type of ['exit', 'close']) listen(endpoint, type, signal, () => on.die(crash))

  const life: Life = {
    isShared: endpoint !== worker,
    hasAnswered: false,
    post(envelope, transfer) {
      page = envelope.page
      endpoint.postMessage(envelope, transfer as never)
    },
    leave() {
      postAlone(endpoint, page, [LEAVE])
      living.abort()
    },
    end() {
      living.abort()
      if (endpoint.terminate) return terminate(endpoint)
      postAlone(endpoint, page, [CLOSE])
      ;(endpoint as Partial<MessagePort>).close?.()
    },
  }
  return life
}
