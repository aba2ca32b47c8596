import { storeError, type StoreError } from '../common/errors.ts'
import { inspect } from '../common/inspect.ts'
import { ignore, isFunction } from '../common/values.ts'
import { ALL_DONE, ANSWER, CALL_PAGE, COMMIT, DONE, FAILED, HELLO, LISTENING } from '../protocol/messages.ts'
import { PING, PING_ME, READY, TARGET, VALUE } from '../protocol/messages.ts'
import type { HostMessage, PageMessage } from '../protocol/messages.ts'
import { explainingFaults, takeMarks } from '../protocol/transfer.ts'
import { fromWire, toWire } from '../protocol/wire-error.ts'
import { apply } from '../sync/apply.ts'
import { developmentAudit } from './audit.ts'
import { createCalls, promised, type Calls } from './calls.ts'
import { createFailures, type Failures } from './failures.ts'
import { createLink, type Link } from './link.ts'
import { createMirror, type Mirror } from './mirror.ts'
import type { PageOptions, WorkerLike } from './types.ts'

/** The parts of a page store, wired so that the host's messages reach the mirror and the calls. */
export interface Session {
  link: Link
  calls: Calls
  mirror: Mirror
  failures: Failures
  ready: Promise<unknown>
  /** Rejects all calls. If the link has ended, it also refuses later ones and ends the watches. */
  lose: (error: StoreError) => void
}

export function createSession(
  state: unknown,
  worker: WorkerLike,
  options: PageOptions,
  inline?: boolean,
): Session {
  const { onError, expose = {}, connectTimeout = 30_000 } = options
  const failures = createFailures(onError)
  const mirror = createMirror(state, failures.guarded)
  const audit = developmentAudit(failures.report)
  const ready = promised()
  const link = createLink(
    worker,
    connectTimeout,
    { hello, receive, settle: mirror.notify, doubt, lose },
    inline,
  )
  const calls = createCalls(link, failures, mirror.dropPatch)
  let resumed = false
  let lastAction = ''
  /** Of the delta that is arriving. There are none if it is for a watch that has ended. */
  let slots: unknown[] | undefined
  /** Rises whenever a connection ends or begins. */
  let era = 0

  function startEra(): void {
    era++
    slots = undefined
  }

  function hello(): PageMessage {
    startEra()
    audit?.remember(mirror.confirmed)
    return [HELLO, mirror.confirmed, resumed, !!onError, mirror.subscribers.size > 0]
  }

  /** The value that the steps since the last such call have built, or else `unchanged`. */
  function built(unchanged: unknown): unknown {
    const used = slots ?? [unchanged]
    const value = used.at(-1)
    slots = undefined
    audit?.check(used)
    return value
  }

  function showState(action: string, call: number): void {
    const state = built(mirror.confirmed)
    audit?.remember(state)
    mirror.receive(state, action, call)
    // By now it may hold arrays from `setState`.
    audit?.remember(mirror.confirmed)
  }

  function showValue(watch: number, value: unknown): void {
    audit?.remember(value)
    calls.resolve(watch, value)
  }

  function receive(message: HostMessage): void {
    if (message[0] < LISTENING) {
      if ((slots ??= [mirror.confirmed]).length) slots.push(apply(slots, message as never))
      return
    }
    let id = message[1] as number
    const caller = calls.waiting.get(id)
    switch (message[0]) {
      case TARGET:
        slots = caller ? [caller.value] : []
        return
      case READY:
        resumed = true
        mirror.commits = 0
        ready.resolve(message[1])
        return showState('@init', 0)
      case COMMIT:
        mirror.commits++
        return showState((lastAction = message[2] ?? lastAction), id)
      case VALUE:
        return showValue(id, built(caller?.value))
      case DONE:
        return calls.resolve(id, built(message[2]))
      case ALL_DONE:
        while (id <= message[2]) calls.resolve(id++)
        return
      case FAILED:
        return id ? calls.reject(id, fromWire(message[2])) : failures.report(fromWire(message[2]))
      case CALL_PAGE:
        return void answer(id, message[2], message.slice(3))
      case PING_ME:
        return doubt()
    }
  }

  async function answer(request: number, name: string, args: unknown[]): Promise<void> {
    // Another worker may by now have a request of the same number.
    const asked = era
    try {
      const exposed: unknown = Object.hasOwn(expose, name) && expose[name]
      if (!isFunction(exposed)) throw storeError('UNKNOWN_ACTION', `Add "${name}" to createStore's expose.`)
      const value = await exposed(...args)
      if (asked !== era) return
      const subject = `"${name}" returned`
      const buffers = takeMarks(inspect(value, subject))
      explainingFaults(value, subject, () => link.sendObjects([ANSWER, request, value], buffers))
    } catch (error) {
      if (asked === era) link.send([ANSWER, request, undefined, toWire(error)])
    }
  }

  function doubt(): void {
    calls.send([PING, 0], { resolve: ignore, reject: ignore })
  }

  function lose(error: StoreError): void {
    const resuming = link.status === 'connecting'
    const waiting = calls.waiting.entries()
    startEra()
    if (!resuming) calls.refusal = error
    for (const [id, caller] of waiting) {
      if (resuming && caller.watch) calls.send(caller.watch, caller)
      else {
        calls.reject(id, error)
        calls.waiting.delete(id)
      }
    }
    if (waiting.length) ready.promise.catch(ignore)
    calls.rejectCaller(ready, error)
    if (resumed && !resuming && !waiting.length && error.cause) failures.report(error)
    mirror.notify()
  }

  return { link, calls, mirror, failures, ready: ready.promise, lose }
}
