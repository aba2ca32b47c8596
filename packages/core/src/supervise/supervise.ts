import { cancellation, storeError, type StoreError } from '../common/errors.ts'
import { firstOf } from '../common/frames.ts'
import { isFunction } from '../common/functions.ts'
import type { WorkerLike } from '../page/types.ts'
import { envelopeOf, listen, type Endpoint, type EndpointEvent } from '../protocol/endpoint.ts'
import { CLOSED, KNOCK, type Envelope } from '../protocol/messages.ts'
import { toWire } from '../protocol/wire-error.ts'
import { watchLife, type Life } from './life.ts'

/** The pause before each replacement in a run of deaths. The death after the last of them fails the store. */
const BACK_OFF_MS = [0, 100, 200, 400, 800]
/** A worker that has lived this long since its first answer ends a run of deaths. */
const HEALTHY_MS = 10_000
const FIRST_REDIAL_MS = 200

/** What `supervise` returns: the `worker` argument of one `createStore`. */
export type Supervisor = Endpoint & {
  /** Replaces the worker, hung or not. Calls in flight reject with `WORKER_LOST`. */
  restart(this: void): void
}

/**
 * Replaces a worker that dies, and lets a shared worker notice a tab that dies. Calls in flight reject with
 * `WORKER_LOST` and never run twice. The new worker starts from stored state, or else from the mirror.
 *
 * @example createStore<App>({}, supervise(() => new Worker(new URL('./store.worker.ts', import.meta.url), { type: 'module' })))
 */
export function supervise(factory: () => WorkerLike): Supervisor {
  if (!isFunction(factory)) throw new TypeError('supervise() needs a function that returns a new worker.')
  const listeners = new Map<string, (event: EndpointEvent) => void>()
  const supervising = new AbortController()
  let life: Life | undefined
  let timer: ReturnType<typeof setTimeout> | undefined
  let hasEverAnswered = false
  let answeredAt: number | undefined
  let deaths = 0
  let pause = 0

  const emit = (type: string, event: EndpointEvent = {}): void => listeners.get(type)?.(event)
  const receive = (data: unknown): void => emit('message', { data })

  function start(knock: Envelope<unknown[]>, redialMs = FIRST_REDIAL_MS): void {
    const unanswered = life
    answeredAt = undefined
    try {
      life = watchLife(factory(), {
        receive(envelope) {
          hasEverAnswered = true
          answeredAt ??= Date.now()
          receive(envelope)
        },
        doubt: () => emit('messageerror'),
        die,
      })
    } catch (error) {
      // `createStore` returns before anyone hears of this.
      timer = setTimeout(() => die(error))
      return
    }
    unanswered?.end()
    life.post(knock)
    // A shared worker loses the connections that arrive during its top-level `await`.
    if (life.isShared) timer = setTimeout(() => life?.hasAnswered || start(knock, redialMs * 1.5), redialMs)
  }

  function endLife(): void {
    clearTimeout(timer)
    life?.end()
    life = undefined
  }

  /** A store that still wants a worker answers this event with a KNOCK, which is what starts the next. */
  function replace(error: StoreError, pauseMs = 0): void {
    endLife()
    pause = pauseMs
    emit('restart', { error, data: pause })
  }

  /** Ends the store as a host would. */
  function fail(error: StoreError): void {
    endLife()
    receive(envelopeOf(0, [CLOSED, toWire(error)]))
  }

  function die(cause?: unknown): void {
    if (!hasEverAnswered) {
      const reason = (cause as Error | undefined)?.message ?? 'Does it call runStore?'
      return fail(storeError('START_FAILED', `The worker did not start. ${reason}`, cause))
    }
    if (answeredAt && Date.now() - answeredAt > HEALTHY_MS) deaths = 0
    if (deaths < BACK_OFF_MS.length) return replace(lost('died', cause), BACK_OFF_MS[deaths++])
    const message = `The worker died ${deaths + 1} times in a row, so supervise() gave up. Fix the cause, and reload.`
    fail(storeError('WORKER_LOST', message, cause ?? lost('died')))
  }

  // A lock would keep this page out of the back/forward cache, and a shared worker may end while the page is there.
  if ('onpagehide' in globalThis) {
    let hasLeft = false
    listen(globalThis, 'pagehide', supervising.signal, () => {
      hasLeft = !!life?.isShared
      if (!hasLeft) return
      clearTimeout(timer)
      life?.leave()
    })
    listen(globalThis, 'pageshow', supervising.signal, () => hasLeft && replace(cancellation()))
  }

  const supervisor = {
    addEventListener(type: string, listener: (event: EndpointEvent) => void) {
      if (listeners.has(type)) throw new TypeError('Each store needs a supervise() of its own.')
      listeners.set(type, listener)
    },
    removeEventListener: (type: string) => listeners.delete(type),
    postMessage(envelope: Envelope<unknown[]>, transfer: Transferable[]) {
      if (life) return life.post(envelope, transfer)
      const [kind] = firstOf(envelope.body)
      if (kind !== KNOCK) return
      clearTimeout(timer)
      if (pause) timer = setTimeout(() => start(envelope), pause)
      else start(envelope)
    },
    terminate() {
      supervising.abort()
      endLife()
    },
    restart: () => replace(lost('was restarted')),
  }
  return supervisor
}

const lost = (how: string, cause?: unknown): StoreError =>
  storeError(
    'WORKER_LOST',
    `The worker ${how}, and calls in flight may or may not have run. Check the state before repeating one.`,
    cause,
  )
