import { DEVELOPMENT } from '../common/development.ts'
import { storeError } from '../common/errors.ts'
import { ignore, isFunction } from '../common/functions.ts'
import {
  ALL_DONE,
  ANSWER,
  CALL_PAGE,
  CAUGHT_UP,
  COMMIT,
  DONE,
  FAILED,
  KEEP,
  LAGGING,
  PENDING,
} from '../protocol/messages.ts'
import { LISTENING, PING, PING_ME, read, READY, RESEND, RESENT, TARGET, VALUE } from '../protocol/messages.ts'
import type { EndedCalls, HostMessage, Readers } from '../protocol/messages.ts'
import { fromWire, toWire } from '../protocol/wire-error.ts'
import { apply, type Slots } from '../sync/apply.ts'
import type { Step } from '../sync/steps.ts'
import { createAudit } from './audit.ts'
import { addCallSite } from './call-sites.ts'
import type { Calls } from './calls.ts'
import type { Connection, Receiver } from './connection.ts'
import type { Failures } from './failures.ts'
import type { Mirror, WorkerCommit } from './mirror.ts'
import type { PageOptions } from './types.ts'

/**
 * Returns a function that passes a worker's messages on to the mirror and the calls. It serves one handshake, so nothing
 * of a half-read delta outlives its worker.
 */
export function createReceiver(
  connection: Connection,
  calls: Calls,
  mirror: Mirror,
  failures: Failures,
  expose: NonNullable<PageOptions['expose']>,
): Receiver {
  const audit = DEVELOPMENT ? connection.meter?.leavingOut(createAudit(recover)) : undefined
  if (DEVELOPMENT) audit?.remember(mirror.confirmed)
  /** The last value of each feed of live queries, which its next delta applies to. */
  const feeds = new Map<number, unknown>()
  let lastAction = ''
  /** The values that the steps of the arriving delta have made so far. */
  let slots: Slots | undefined
  /** There is such a list only while the mirror is spoiled. The answers in it wait for the state to come again. */
  let held: (() => void)[] | undefined

  /** A delta does not fit what the page has, because that was changed in place. */
  function recover(error: unknown): void {
    if (held) return
    held = []
    connection.send([RESEND])
    failures.report(error)
  }

  function answer(settle: () => void): void {
    if (held) held.push(settle)
    else settle()
  }

  /** The value that the steps since the last such call have built, or else `unchanged`. */
  function built(unchanged?: unknown): unknown {
    const used: Slots = slots ?? [unchanged]
    slots = undefined
    if (DEVELOPMENT) audit?.check(used)
    return used.at(-1)
  }

  function show(commit: WorkerCommit, ended?: EndedCalls): void {
    const before = mirror.confirmed
    mirror.receive(held ? { ...commit, state: before } : commit, ended)
    if (DEVELOPMENT) audit?.remember(mirror.confirmed, before)
  }

  const readers: Readers<HostMessage> = {
    [TARGET]: (feed) => (slots = [feeds.get(feed)]),
    [KEEP](ids) {
      const before = mirror.confirmed
      const changes = mirror.keep(ids)
      if (DEVELOPMENT) {
        audit?.remember(mirror.confirmed, before)
        for (const { check } of changes) check?.(recover)
      }
    },
    [READY]: () => show({ state: built(mirror.confirmed), action: '@init', call: 0, number: 0 }),
    [COMMIT](call, action = lastAction, merged = 1, ended) {
      lastAction = action
      show({ state: built(mirror.confirmed), action, call, number: mirror.commits + merged }, ended)
    },
    [RESENT]() {
      const state = built()
      const answers = held ?? []
      held = undefined
      show({ state, action: lastAction, call: 0, number: mirror.commits })
      for (const settle of answers) settle()
    },
    [VALUE](feed, ids) {
      const value = built(feeds.get(feed))
      if (!ids) feeds.delete(feed)
      else if (!held) {
        if (DEVELOPMENT) audit?.remember(value, feeds.get(feed))
        feeds.set(feed, value)
        for (const id of ids) calls.resolve(id, value)
      }
    },
    [LAGGING](ids) {
      for (const id of ids) calls.waiting.get(id)?.lag?.grow()
    },
    [PENDING]: (ids) => answer(() => ids.forEach((id) => calls.waiting.get(id)?.onPending?.())),
    [CAUGHT_UP](ids, stepsLeft, reads) {
      for (const id of ids) calls.waiting.get(id)?.lag?.shrink(stepsLeft, reads)
    },
    [DONE](id, small) {
      const value = built(small)
      answer(() => calls.resolve(id, value))
    },
    [ALL_DONE]: (first, last) =>
      answer(() => {
        for (let id = first; id <= last; id++) calls.resolve(id)
      }),
    [FAILED](id, wire, isRepeat) {
      const error = fromWire(wire)
      if (DEVELOPMENT) addCallSite(error, calls.waiting.get(id))
      if (id) answer(() => calls.reject(id, (isRepeat && calls.waiting.get(id)?.lastError) || error))
      else failures.report(error)
    },
    [PING_ME]: () => calls.send([PING, 0], { resolve: ignore, reject: ignore }),
    async [CALL_PAGE](request, name, ...args) {
      try {
        const exposed: unknown = Object.hasOwn(expose, name) && expose[name]
        if (!isFunction(exposed)) {
          const reason = `The page has no "${name}". Add "${name}" to createStore's expose.`
          throw storeError('UNKNOWN_ACTION', reason)
        }
        const value = await exposed(...args)
        // Another worker may by now have a request of the same number.
        if (connection.receiver === receive)
          connection.sendData([ANSWER, request, value], { value, subject: `"${name}" returned` })
      } catch (error) {
        if (connection.receiver === receive) connection.send([ANSWER, request, undefined, toWire(error)])
      }
    },
  }

  function receive(message: HostMessage | Step): void {
    if (!isStep(message)) return read(readers, message)
    slots ??= [mirror.confirmed]
    try {
      slots.push(apply(slots, message))
    } catch (error) {
      // The audit can name the place, and only the first report counts.
      if (DEVELOPMENT) audit?.check(slots)
      recover(error)
    }
  }

  return receive
}

const isStep = (message: HostMessage | Step): message is Step => message[0] < LISTENING
