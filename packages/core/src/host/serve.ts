import { storeError } from '../common/errors.ts'
import { unpack } from '../common/frames.ts'
import { listen, listenToEnvelopes, postAlone, type Endpoint } from '../protocol/endpoint.ts'
import { AGAIN, ANSWER, CANCEL, CLOSE, CONFIRM, DISPATCH, FAILED, GUARD } from '../protocol/messages.ts'
import { GUARDED, HELLO, KNOCK, LISTENING, PING, PING_ME, SUBSCRIBE, VERSION } from '../protocol/messages.ts'
import type { CallMessage, PageMessage } from '../protocol/messages.ts'
import { fromWire, toWire } from '../protocol/wire-error.ts'
import { error as failure, value } from '../saga/outcome.ts'
import { acceptCall, cancelCall } from './calls.ts'
import { Connection } from './connection.ts'
import type { Host } from './host.ts'
import { welcome } from './lifecycle.ts'

type Received = Exclude<PageMessage, [typeof AGAIN, ...unknown[]]>

/** Reads the messages of the pages at the other end of an endpoint, until `signal` aborts. */
export function serve(host: Host, endpoint: Endpoint, signal?: AbortSignal): void {
  const byNumber = new Map<number, Connection>()
  let mayHaveLostCalls = false

  function close(number: number): void {
    const page = byNumber.get(number)
    byNumber.delete(number)
    if (page) host.inbox.addCancellation(() => host.pages.close(page))
  }

  function closeAll(): void {
    for (const number of byNumber.keys()) close(number)
    host.scheduler.run()
  }

  /** Ids rise by one, so a gap after an unreadable message is what that message held. */
  function failLostCalls(page: Connection, [kind, id]: CallMessage): void {
    while ((mayHaveLostCalls || kind === PING) && ++page.lastId < id) {
      const message = 'The worker could not read the arguments of this call. Send plain data.'
      page.send([FAILED, page.lastId, toWire(storeError('NOT_CLONEABLE', message))])
    }
    page.lastId = Math.max(page.lastId, id)
    mayHaveLostCalls = false
  }

  function receive(number: number, message: Received): void {
    switch (message[0]) {
      case KNOCK:
        return postAlone(endpoint, number, [LISTENING])
      case GUARD:
        return void guard(message[1], endpoint, closeAll)
      case CLOSE:
        return close(number)
      case HELLO: {
        const page = new Connection(host, endpoint, number, message[3])
        page.wantsEveryCommit = message[4]
        byNumber.set(number, page)
        host.pages.connections.add(page)
        return welcome(host, page, message[1], message[2])
      }
    }

    const page = byNumber.get(number)
    if (!page?.feed) return
    switch (message[0]) {
      case CONFIRM:
        page.outbox.confirmed = message[1]
        return
      case SUBSCRIBE:
        page.wantsEveryCommit = message[1]
        return
      case CANCEL:
        return host.inbox.addCancellation(() => cancelCall(page, message[1]))
      case ANSWER:
        return page.requests.get(message[1])?.(message[3] ? failure(fromWire(message[3])) : value(message[2]))
      default:
        failLostCalls(page, message)
        acceptCall(host, page, message)
    }
  }

  listenToEnvelopes<PageMessage>(endpoint, signal, ({ sidesaga: version, page, body }) => {
    // The version on any envelope of ours tells that page what is wrong.
    if (version !== VERSION) return postAlone(endpoint, 0, [LISTENING])
    let last: unknown[]
    unpack(body, (message) => {
      last =
        message[0] === AGAIN ? [DISPATCH, (last[1] as number) + 1, last[2], ...message.slice(1)] : message
      receive(page, last as Received)
    })
    host.scheduler.run()
  })
  listen(endpoint, 'messageerror', signal, () => {
    mayHaveLostCalls = true
    postAlone(endpoint, 0, [PING_ME])
  })
  listen(endpoint, 'close', signal, closeAll)
  postAlone(endpoint, 0, [LISTENING])
}

/** Holds one lock for as long as this worker lives, and waits for the other, which the page holds. */
async function guard(name: string, endpoint: Endpoint, onPageGone: () => void): Promise<void> {
  try {
    await navigator.locks.request(`${name} worker`, () => {
      postAlone(endpoint, 0, [GUARDED, true])
      return navigator.locks.request(`${name} page`, onPageGone)
    })
  } catch {
    // A worker from a data: URL has no locks, even when its page has.
    postAlone(endpoint, 0, [GUARDED, false])
  }
}
