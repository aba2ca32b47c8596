import { pack, type Frames } from '../common/frames.ts'
import { post, type Endpoint } from '../protocol/endpoint.ts'
import { AGAIN, DISPATCH, type PageMessage } from '../protocol/messages.ts'

/** The messages that will leave the page together. */
export interface Outbox {
  isEmpty(): boolean
  add(message: PageMessage, moved?: Transferable[]): void
  /** Posts them, under the number of the page's connection. */
  post(page: number): void
  clear(): void
}

export function createOutbox(endpoint: Endpoint): Outbox {
  let body: Frames<PageMessage> = []
  let buffers: Transferable[] = []
  let last: PageMessage

  function clear(): void {
    body = []
    buffers = []
  }

  return {
    isEmpty: () => !body.length,
    add(message, moved) {
      const [kind, id, name, ...args] = message
      const [lastKind, lastId, lastName] = body.length ? last : []
      const repeats = kind === DISPATCH && lastKind === DISPATCH && id === lastId + 1 && name === lastName
      pack(body, repeats ? [AGAIN, ...args] : message)
      if (moved) buffers.push(...moved)
      last = message
    },
    post(page) {
      const [waiting, moved] = [body, buffers]
      // An inline host answers before `post` returns, and a listener may then add more.
      clear()
      if (waiting.length) post(endpoint, page, waiting, moved)
    },
    clear,
  }
}
