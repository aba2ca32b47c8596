import { DEVELOPMENT } from '../common/development.ts'
import { storeError, type StoreError } from '../common/errors.ts'
import { inspect } from '../common/inspect.ts'
import { ignore, isFunction } from '../common/values.ts'
import { ALL_DONE, ANSWER, CALL_PAGE, COMMIT, DONE, FAILED, LISTENING } from '../protocol/messages.ts'
import { LAGGING, PING, PING_ME, read, READY, TARGET, VALUE } from '../protocol/messages.ts'
import type { Greeting, HostMessage, Readers } from '../protocol/messages.ts'
import { explainingFaults, takeMarks } from '../protocol/transfer.ts'
import { fromWire, toWire } from '../protocol/wire-error.ts'
import { apply } from '../sync/apply.ts'
import type { Step } from '../sync/steps.ts'
import { createAudit } from './audit.ts'
import { createCalls, promised, type Calls } from './calls.ts'
import { createFailures, type Failures } from './failures.ts'
import { createLink, type Link } from './link.ts'
import { createMirror, type Mirror } from './mirror.ts'
import type { PageOptions, WorkerLike } from './types.ts'
import { createWatches, type Watches } from './watches.ts'

/** The parts of a page store, wired so that the host's messages reach the mirror and the calls. */
export interface Session {
  link: Link
  calls: Calls
  mirror: Mirror
  watches: Watches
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
  const audit = DEVELOPMENT ? createAudit(failures.report) : undefined
  const ready = promised()
  const link = createLink(
    worker,
    connectTimeout,
    { hello, receive, settle: mirror.notify, doubt, lose },
    inline,
  )
  const calls = createCalls(link, failures, mirror.drop)
  const watches = createWatches(link, calls, failures)
  let resumed = false
  let lastAction = ''
  /** Of the delta that is arriving. */
  let slots: unknown[] | undefined
  /** Rises whenever a connection ends or begins. */
  let era = 0

  function startEra(): void {
    era++
    watches.values.clear()
    slots = undefined
  }

  function hello(): Greeting {
    startEra()
    if (DEVELOPMENT) audit?.remember(mirror.confirmed)
    return {
      state: mirror.confirmed,
      resumed,
      hasOnError: !!onError,
      wantsEveryCommit: mirror.subscribers.size > 0,
      predicted: options.optimistic?.['~predictions'].names,
    }
  }

  /** The value that the steps since the last such call have built, or else `unchanged`. */
  function built(unchanged: unknown): unknown {
    const used = slots ?? [unchanged]
    const value = used.at(-1)
    slots = undefined
    if (DEVELOPMENT) audit?.check(used)
    return value
  }

  function showState(action: string, call: number, ended?: number[]): void {
    const state = built(mirror.confirmed)
    if (DEVELOPMENT) audit?.remember(state, mirror.confirmed)
    mirror.receive(state, action, call, ended)
    // By now it may hold arrays from `setState`.
    if (DEVELOPMENT) audit?.remember(mirror.confirmed, state)
  }

  const readers: Readers<HostMessage> = {
    [TARGET]: (id) => (slots = [watches.values.get(id)]),
    [READY](names) {
      resumed = true
      mirror.commits = 0
      ready.resolve(names)
      showState('@init', 0)
    },
    [COMMIT](call, action = lastAction, merged = 1, ended) {
      mirror.commits += merged
      lastAction = action
      showState(action, call, ended)
    },
    [VALUE](feed, ids) {
      const value = built(watches.values.get(feed))
      if (DEVELOPMENT) audit?.remember(value, watches.values.get(feed))
      watches.receive(feed, value, ids)
    },
    [LAGGING](ids, isLagging) {
      for (const id of ids) calls.waiting.get(id)?.onLag?.(isLagging)
    },
    [DONE]: (id, value) => calls.resolve(id, built(value)),
    [ALL_DONE](first, last) {
      for (let id = first; id <= last; id++) calls.resolve(id)
    },
    [FAILED]: (id, error) => (id ? calls.reject(id, fromWire(error)) : failures.report(fromWire(error))),
    [CALL_PAGE]: (request, name, ...args) => answer(request, name, args),
    [PING_ME]: doubt,
  }

  function receive(message: HostMessage | Step): void {
    if (!isStep(message)) return read(readers, message)
    slots ??= [mirror.confirmed]
    slots.push(apply(slots, message))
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
      caller.onLag?.(true)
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

  return { link, calls, mirror, watches, failures, ready: ready.promise, lose }
}

const isStep = (message: HostMessage | Step): message is Step => message[0] < LISTENING
