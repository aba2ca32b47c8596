import { storeError } from '../common/errors.ts'
import { unpack } from '../common/frames.ts'
import { listen, listenToEnvelopes, postAlone, type Endpoint } from '../protocol/endpoint.ts'
import { AGAIN, ANSWER, CANCEL, CLOSE, CONFIRM, DISPATCH, FAILED, LIFELINE } from '../protocol/messages.ts'
import {
  HELLO,
  KNOCK,
  LEAVE,
  LISTENING,
  PING,
  PING_ME,
  read,
  READ_OUT,
  RESEND,
  REVISIT,
  SUBSCRIBE,
  VERSION,
} from '../protocol/messages.ts'
import type { CallMessage, PageMessage, Readers } from '../protocol/messages.ts'
import { restore } from '../protocol/read-out.ts'
import { toWire } from '../protocol/wire-error.ts'
import { acceptCall, cancelCall } from './calls.ts'
import type { Page } from './page.ts'
import { holdLifeline } from './lifeline.ts'
import { createOutbox } from './outbox.ts'
import type { Pages } from './pages.ts'
import { createPendingChanges } from './pending-changes.ts'

/** Reads the messages of the pages at the other end of an endpoint, until `signal` aborts. */
export function serve(pages: Pages, endpoint: Endpoint, signal?: AbortSignal): void {
  const { host } = pages
  const byNumber = new Map<number, Page>()
  let mayHaveLostCalls = false
  /** The id and the name of the call that an AGAIN repeats. That is always the message just before. */
  let last = { id: 0, name: '' }

  /** The messages that need no open page. */
  const fromAnyone: Readers<PageMessage, [number: number]> = {
    [KNOCK]: (number) => postAlone(endpoint, number, [LISTENING]),
    [LIFELINE]: (_number, lock) => holdLifeline(lock, endpoint, () => endAll(leave)),
    [CLOSE]: close,
    [LEAVE]: leave,
    [READ_OUT]: (number, message) => receive(number, restore(message)),
    [HELLO](number, greeting) {
      for (const [old, page] of byNumber) if (page.signal.aborted) byNumber.delete(old)
      const page = pages.add(createOutbox(endpoint, number, createPendingChanges(host.scheduler)), greeting)
      byNumber.set(number, page)
      host.join(page)
    },
  }

  /** The messages of an open page that are no calls, and so do not wait for their turn. */
  const fromPage: Readers<PageMessage, [page: Page]> = {
    [CONFIRM]: (page, serial) => page.outbox.inFlight.confirm(serial),
    [SUBSCRIBE]: (page, everyCommit) => (page.outbox.wantsEveryCommit = everyCommit),
    [CANCEL]: (page, id) => host.inbox.addCancellation(() => cancelCall(page, id)),
    [ANSWER]: (page, request, result, error) => page.requests.get(request)?.(result, error),
    [REVISIT]: (page) => host.revisit(page),
    [RESEND]: (page) =>
      host.scheduler.later(() => {
        page.outbox.resend(host.shown)
        page.watches.resend()
      }),
    [AGAIN]: (page, ...args) => receiveCall(page, [DISPATCH, last.id + 1, last.name, ...args]),
  }

  function receive(number: number, message: PageMessage): void {
    const [kind] = message
    const page = byNumber.get(number)
    if (kind in fromAnyone) return read(fromAnyone, message, number)
    // This page was connected to a worker that had the endpoint before, and has not noticed the change.
    if (!page) return postAlone(endpoint, number, [LISTENING])
    if (page.status !== 'open' && page.status !== 'leaving') return
    if (kind in fromPage) read(fromPage, message, page)
    else receiveCall(page, message as CallMessage)
  }

  function receiveCall(page: Page, call: CallMessage): void {
    const [kind, id, name] = call
    // Ids rise by one, so a gap after an unreadable message is what that message held.
    while ((mayHaveLostCalls || kind === PING) && ++page.lastId < id) {
      const message = 'The worker could not read this call. Send plain data as its arguments.'
      page.outbox.answers.add([FAILED, page.lastId, toWire(storeError('NOT_CLONEABLE', message))])
    }
    page.lastId = Math.max(page.lastId, id)
    mayHaveLostCalls = false
    if (kind === DISPATCH) last = { id, name }
    acceptCall(host, page, call)
  }

  function close(number: number): void {
    const page = byNumber.get(number)
    byNumber.delete(number)
    if (page) host.inbox.addCancellation(() => page.close())
  }

  function leave(number: number): void {
    const page = byNumber.get(number)
    if (page) host.inbox.addCancellation(() => page.leave())
  }

  function endAll(end: (number: number) => void): void {
    for (const number of byNumber.keys()) end(number)
    host.scheduler.run()
  }

  listenToEnvelopes<PageMessage>(endpoint, signal, ({ sidesaga: version, page, body, sentAt }) => {
    // The version on any envelope of ours tells that page what is wrong.
    if (version !== VERSION) return postAlone(endpoint, page, [LISTENING])
    byNumber.get(page)?.cancelled.noteEnvelope(sentAt)
    unpack(body, (message) => receive(page, message))
    host.scheduler.run()
  })
  listen(endpoint, 'messageerror', signal, () => {
    mayHaveLostCalls = true
    postAlone(endpoint, 0, [PING_ME])
  })
  listen(endpoint, 'close', signal, () => endAll(close))
  postAlone(endpoint, 0, [LISTENING])
}
