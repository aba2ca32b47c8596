import type { IncomingMessage, ServerResponse } from 'node:http'
import { text } from 'node:stream/consumers'

/** A server that carries out each idempotency key once. */
export class OrderApi {
  /** `'hanging'` carries a request out, and never answers. */
  mode: 'online' | 'offline' | 'hanging' = 'online'
  /** The bodies of all requests that arrived, and of those that were carried out. */
  received: string[] = []
  done: string[] = []
  readonly #keys = new Set<unknown>()

  async handle(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const body = await text(request).catch(() => '')
    if (this.mode === 'offline' || !body) return void response.destroy()
    const key = request.headers['idempotency-key']
    this.received.push(body)
    if (!this.#keys.has(key)) this.done.push(body)
    this.#keys.add(key)
    if (this.mode === 'online') response.end(`${body} ok`)
  }

  reset(): this {
    return Object.assign(this, { mode: 'online', received: [], done: [] })
  }
}
