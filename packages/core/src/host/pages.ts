import { storeError } from '../common/errors.ts'
import { unpack } from '../common/frames.ts'
import { listen, listenToEnvelopes, postAlone, type Endpoint } from '../protocol/endpoint.ts'
import { ANSWER, CANCEL, CLOSE, CONFIRM, FAILED, GUARD, GUARDED, HELLO, KNOCK } from '../protocol/messages.ts'
import { LISTENING, PING, PING_ME, SUBSCRIBE, VERSION, type PageMessage } from '../protocol/messages.ts'
import { fromWire, toWire } from '../protocol/wire-error.ts'
import { error as failure, value } from '../saga/outcome.ts'
import { acceptCall, cancelCall } from './calls.ts'
import { Connection } from './connection.ts'
import type { Host } from './host.ts'
import { finish, welcome } from './lifecycle.ts'
import type { StateChange } from './state.ts'

/** The pages that a host serves, from their first message to their last. */
export class Pages {
  /** Oldest first. */
  readonly connections = new Set<Connection>()
  readonly #host: Host

  constructor(host: Host) {
    this.#host = host
  }

  /** Answers the pages at the other end of an endpoint until `signal` aborts. */
  serve(endpoint: Endpoint, signal: AbortSignal): void {
    const host = this.#host
    const byNumber = new Map<number, { page: Connection; lastId: number }>()
    let mayHaveLostCalls = false

    const close = (number: number): void => {
      const page = byNumber.get(number)?.page
      byNumber.delete(number)
      if (page) host.inbox.addCancellation(() => this.close(page))
    }
    const closeAll = (): void => {
      for (const number of byNumber.keys()) close(number)
      host.scheduler.run()
    }

    const receive = (number: number, message: PageMessage): void => {
      if (message[0] === KNOCK) return postAlone(endpoint, number, [LISTENING])
      if (message[0] === CLOSE) return close(number)
      if (message[0] === GUARD) return void guard(message[1], endpoint, closeAll)
      if (message[0] === HELLO) {
        const page = new Connection(host, endpoint, number)
        page.hasOnError = message[3]
        byNumber.set(number, { page, lastId: 0 })
        this.connections.add(page)
        return welcome(host, page, message[1], message[2])
      }

      const known = byNumber.get(number)
      if (!known?.page.feed) return
      const { page } = known
      switch (message[0]) {
        case CONFIRM:
          page.outbox.confirmed = message[1]
          return
        case SUBSCRIBE:
          return host.inbox.addCall(() => void (page.feed && (page.feed.wantsEveryCommit = message[1])))
        case CANCEL:
          return host.inbox.addCancellation(() => cancelCall(page, message[1]))
        case ANSWER:
          return page.requests.get(message[1])?.(
            message[3] ? failure(fromWire(message[3])) : value(message[2]),
          )
      }
      mayHaveLostCalls ||= message[0] === PING
      // Ids rise by one, so a gap after an unreadable message is what that message held.
      while (mayHaveLostCalls && ++known.lastId < message[1]) page.send([FAILED, known.lastId, unreadable()])
      known.lastId = Math.max(known.lastId, message[1])
      mayHaveLostCalls = false
      acceptCall(host, page, message)
    }

    listenToEnvelopes<PageMessage>(endpoint, signal, ({ sidesaga: version, page, body }) => {
      // The version on any envelope of ours tells that page what is wrong.
      if (version !== VERSION) return postAlone(endpoint, 0, [LISTENING])
      unpack(body, (message) => receive(page, message))
      host.scheduler.run()
    })
    listen(endpoint, 'messageerror', signal, () => {
      mayHaveLostCalls = true
      postAlone(endpoint, 0, [PING_ME])
    })
    listen(endpoint, 'close', signal, closeAll)
    postAlone(endpoint, 0, [LISTENING])
  }

  tell(change: StateChange): void {
    let keys: PropertyKey[] | undefined
    for (const page of this.connections) {
      page.feed?.add(change)
      for (const watch of page.watches.values())
        watch.noteChange((keys ??= this.#host.state.keysChangedBy(change)))
    }
  }

  /** Frees all that a page holds. It is told once its sagas have cleaned up and their commits are stored. */
  close(page: Connection, reason?: unknown): void {
    if (!this.connections.delete(page)) return
    const runs = [...page.calls.values()].filter((run) => !!run)
    page.feed = undefined
    page.calls.clear()
    page.watches.clear()
    for (const run of runs) run.task.cancel()
    const gone = failure(storeError('CLOSED', 'The page closed before it answered callPage.'))
    for (const resume of page.requests.values()) resume(gone)
    void finish(this.#host, runs).then(() => page.sayClosed(reason))
  }
}

const unreadable = (): ReturnType<typeof toWire> =>
  toWire(
    storeError('NOT_CLONEABLE', 'The worker could not read the arguments of this call. Send plain data.'),
  )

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
