import type { Endpoint, EndpointEvent } from '../protocol/endpoint.ts'

type Listener = (event: EndpointEvent) => void

/** Two endpoints on one thread. Like a MessageChannel it clones what is posted, but it delivers at once. */
export function createInlineChannel(): [Endpoint, Endpoint] {
  const listeners = [new Set<Listener>(), new Set<Listener>()]
  const end = (own: Set<Listener>, other: Set<Listener>): Endpoint & { removeEventListener: unknown } => ({
    addEventListener: (type: string, listener: Listener) => type === 'message' && own.add(listener),
    removeEventListener: (_type: string, listener: Listener) => own.delete(listener),
    postMessage(message: unknown, transfer: Transferable[]) {
      const data = structuredClone(message, { transfer })
      for (const listener of other) listener({ data })
    },
  })
  return [end(listeners[0], listeners[1]), end(listeners[1], listeners[0])]
}
