import { pack, type Frames } from '../common/frames.ts'
import { post, type Endpoint } from '../protocol/endpoint.ts'
import { AGAIN, DISPATCH, type PageMessage } from '../protocol/messages.ts'

/** The messages that will leave the page together. */
export interface Outbox {
  /** Returns whether it is the first. */
  add(message: PageMessage, moved?: Transferable[]): boolean
  /** Posts them, under the number of the page's connection. */
  post(page: number): void
  clear(): void
}

/** Whether `next` dispatches the same name under the next id. It indexes, as destructuring is slow in a fresh page. */
const repeats = (last: PageMessage, next: PageMessage): boolean =>
  last[0] === DISPATCH && next[0] === DISPATCH && next[1] === last[1] + 1 && next[2] === last[2]

export function createOutbox(endpoint: Endpoint): Outbox {
  let body: Frames<PageMessage> = []
  let buffers: Transferable[] = []
  let last: PageMessage

  function clear(): void {
    body = []
    buffers = []
  }

  return {
    add(message, moved) {
      const isFirst = !body.length
      pack(body, !isFirst && repeats(last, message) ? [AGAIN, ...message.slice(3)] : message)
      if (moved) buffers.push(...moved)
      last = message
      return isFirst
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
