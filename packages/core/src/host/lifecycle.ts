import { isCancellation, storeError, type StoreError } from '../common/errors.ts'
import { replace, Replacement } from '../common/replace.ts'
import { ignore, isPlainObject } from '../common/values.ts'
import type { Outcome } from '../saga/outcome.ts'
import type { Run } from '../saga/run.ts'
import { diff, type Delta } from '../sync/diff.ts'
import type { Connection } from './connection.ts'
import type { Host } from './host.ts'
import { rootScope } from './state.ts'

/** Lays one state over another, one level deep. */
export function merge(under: unknown, over: unknown): unknown {
  if (over instanceof Replacement) return over.state
  return isPlainObject(under) && isPlainObject(over) ? { ...under, ...over } : (over ?? under)
}

/** Sends a new page the state, once that is known. The first page's own state goes into it. */
export function welcome(host: Host, page: Connection, pageState: unknown, resumed: boolean): void {
  function open(stored?: unknown): void {
    if (!host.pages.connections.has(page)) return
    try {
      if (host.refusal) throw host.refusal
      const { early, state, actions, queries } = host
      const delta = early ? initialize(host, pageState, resumed, stored) : diff(pageState, state.shown)
      page.open(delta, { actions: [...actions.entries.keys()], queries: [...queries.entries.keys()] })
      for (const failure of early?.failures ?? []) page.report(failure)
      if (early) begin(host, pageState, resumed, early.updates)
    } catch (error) {
      host.pages.close(page, error)
      if (host.early) void stop(host, error)
    }
  }

  if (!host.storage) return host.scheduler.later(open)
  host.storage.loaded.then(
    (stored) => host.scheduler.later(() => open(stored)),
    (error: unknown) => {
      host.pages.close(page, error)
      return stop(host, error)
    },
  )
}

/** Makes the first commit, and gives the delta to it from the page's state. */
function initialize(host: Host, pageState: unknown, resumed: boolean, stored: unknown): Delta {
  const { state, options, early } = host
  // A page that has outlived a worker has the whole state, less any key that was deleted.
  const fromPage = options.view ? undefined : resumed && !stored ? replace(pageState) : pageState
  const initial = [fromPage, stored, ...(early?.updates.splice(0) ?? [])].reduce(merge, state.value)
  const { delta } = state.open(initial, pageState)
  host.early = undefined
  return delta
}

/** `updates` are those that subscribers made on hearing of the first commit. */
function begin(host: Host, pageState: unknown, resumed: boolean, updates: unknown[]): void {
  for (const update of updates) host.guard(() => host.state.commit(update, '@setState'))
  const launch = (start: (settled: (outcome: Outcome) => void) => Run): void =>
    host.scheduler.soon(() => {
      const run = start((outcome) => outcome.kind === 'error' && host.report(asFailure(outcome, run), run))
    })
  const fn = host.options.start
  // A worker-store program may have an '@init' of its own, which gets the page's initial state.
  if (host.actions.entries.has('@init') && !resumed)
    launch((settled) => host.startAction('@init', [pageState], {}, settled))
  if (fn) launch((settled) => host.startRun('@start', { fn, scope: rootScope }, [], {}, settled))
}

/** A cancellation is no failure, unless it escapes a saga that was to last, and ends its watchers. */
function asFailure(outcome: Outcome, { action }: Run): Outcome {
  const cause = outcome.value as StoreError
  if (!isCancellation(cause)) return outcome
  const message = `The saga "${action}" has ended because "${cause.action}" was cancelled. Catch that around callAction.`
  return { ...outcome, value: new Error(message, { cause }) }
}

/** Resolves when the runs have settled, and what they committed is stored. Never rejects. */
export async function finish(host: Host, runs: Run[]): Promise<void> {
  await Promise.all(
    runs.map((run) => new Promise<void>((done) => (host.runs.has(run) ? run.whenSettled(done) : done()))),
  )
  if (!host.early) await host.storage?.saved().catch(ignore)
}

/** Cancels all sagas, and closes all pages and the storage. */
export function stop(
  host: Host,
  reason: unknown = storeError('CLOSED', 'The worker stopped its store.'),
): Promise<void> {
  host.refusal ??= reason
  return (host.stopped ??= new Promise((resolve) => {
    host.scheduler.urgently(() => {
      const runs = [...host.runs]
      for (const page of host.pages.connections) {
        page.flush(true)
        host.pages.close(page, reason)
      }
      for (const run of runs) run.task.cancel()
      // They find the refusal, and reject.
      while (host.inbox.own.size) host.inbox.own.shift()?.()
      resolve(finish(host, runs).then(() => host.storage?.close()))
    })
  }))
}
