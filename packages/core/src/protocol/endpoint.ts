import { DEVELOPMENT } from '../common/development.ts'
import { pack, type Frames } from '../common/frames.ts'
import { ignore } from '../common/functions.ts'
import { VERSION, type Envelope } from './messages.ts'
import type { Moment } from './moment.ts'

/** Events come from an `EventTarget` in a browser, and from an `EventEmitter` in Node. */
export type EventSource =
  | { addEventListener(type: string, listener: never): unknown }
  | { on(type: string, listener: never): unknown }

/** One end of a channel: a Worker, a MessagePort, a worker's own scope, or the like of these in Node. */
export type Endpoint = EventSource & {
  postMessage(message: unknown, transfer: never): void
  start?(): void
  terminate?(): unknown
}

/** The fields that sidesaga reads from events. */
export interface EndpointEvent {
  data?: unknown
  error?: unknown
  reason?: unknown
  message?: string
  persisted?: boolean
  ports?: Endpoint[]
  preventDefault?(): void
}

type Listener = (event: EndpointEvent) => void
type Methods = Partial<Record<string, (type: string, listener: Listener) => void>>

/** In development, how long the body of each envelope took to decode. */
export const decodingMs = /* @__PURE__ */ new WeakMap<object, number>()

/** A browser may decode an event's data only when that is first read. A supervisor passes the same data on. */
function timingDecoding(listener: Listener): Listener {
  return (event) => {
    const start = performance.now()
    const body = (event.data as Partial<Envelope<unknown[]>> | undefined)?.body
    if (Array.isArray(body) && !decodingMs.has(body)) decodingMs.set(body, performance.now() - start)
    listener(event)
  }
}

/** Adds a listener until `signal` aborts. */
export function listen(
  source: EventSource,
  type: string,
  signal: AbortSignal | undefined,
  listener: Listener,
): void {
  if (DEVELOPMENT && type === 'message') listener = timingDecoding(listener)
  const methods = source as unknown as Methods
  const isTarget = 'addEventListener' in source
  const handler: Listener = isTarget ? listener : (data) => listener({ data, error: data })
  methods[isTarget ? 'addEventListener' : 'on']?.(type, handler)
  signal?.addEventListener('abort', () => methods[isTarget ? 'removeEventListener' : 'off']?.(type, handler))
}

/** Ends a dedicated worker. A port has nothing to end. */
export function terminate(endpoint: Endpoint): void {
  // A Node thread may have an error on its way, and with no listener that would end the whole process.
  if ('on' in endpoint) listen(endpoint, 'error', undefined, ignore)
  endpoint.terminate?.()
}

/** Listens to the envelopes among an endpoint's messages. */
export function listenToEnvelopes<Message extends unknown[]>(
  endpoint: Endpoint,
  signal: AbortSignal | undefined,
  listener: (envelope: Envelope<Message>) => void,
): void {
  listen(endpoint, 'message', signal, ({ data }) => {
    if ((data as Envelope<Message> | undefined)?.sidesaga) listener(data as Envelope<Message>)
  })
  endpoint.start?.()
}

export function post<Message extends unknown[]>(
  endpoint: Endpoint,
  page: number,
  body: Frames<Message>,
  transfer?: Transferable[],
  serial?: number,
  sentAt?: Moment,
): void {
  const envelope: Envelope<Message> = { sidesaga: VERSION, page, serial, body }
  if (sentAt) envelope.sentAt = sentAt
  endpoint.postMessage(envelope, (transfer?.length ? transfer : undefined) as never)
}

/** An envelope with one message. */
export function envelopeOf<Message extends unknown[]>(page: number, message: Message): Envelope<Message> {
  const body: Frames<Message> = []
  pack(body, message)
  return { sidesaga: VERSION, page, body }
}

/** Posts one message in an envelope of its own. */
export function postAlone(endpoint: Endpoint, page: number, message: unknown[]): void {
  endpoint.postMessage(envelopeOf(page, message), undefined as never)
}
