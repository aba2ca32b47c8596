import { cancellation, storeError } from '../common/errors.ts'
import { replace } from '../common/replace.ts'
import { isThenable, type Dictionary } from '../common/values.ts'
import { DISPATCH, KEEP, QUERY, REWIND, SET_STATE, WATCH, type CallMessage } from '../protocol/messages.ts'
import { toWire } from '../protocol/wire-error.ts'
import type { Connection } from './connection.ts'
import type { Feed } from './feed.ts'
import type { Host } from './host.ts'
import { rootScope } from './state.ts'
import { Watch } from './watch.ts'

/** Queues a page's call. It gets exactly one answer, unless it becomes a watch. */
export function acceptCall(host: Host, page: Connection, call: CallMessage): void {
  const id = call[1]
  const supersede = call[0] === DISPATCH ? host.actions.entries.get(call[2])?.fn.supersede : undefined
  const ifWanted = (job: () => void) => (): void => {
    try {
      if (page.calls.has(id)) job()
    } catch (error) {
      page.fail(id, toWire(error))
    }
  }
  page.calls.set(id, undefined)
  host.inbox.addCall(
    ifWanted(() => startCall(host, page, call)),
    supersede && ifWanted(() => supersede(host, call[2] as string, call.slice(3))),
  )
}

export function cancelCall(page: Connection, id: number): void {
  const run = page.calls.get(id)
  page.watches.delete(id)
  if (run) run.task.cancel()
  else if (page.calls.has(id)) page.fail(id, toWire(cancellation()))
}

function startCall(host: Host, page: Connection, call: CallMessage): void {
  const id = call[1]
  const origin = { page, call: id }
  switch (call[0]) {
    case DISPATCH: {
      const name = call[2]
      const run = host.startAction(name, call.slice(3), origin, (outcome) => {
        if (outcome.kind === 'value') page.answer(id, outcome.value, `Action "${name}"`)
        else if (page.calls.has(id)) page.fail(id, host.describe(outcome, run))
        else if (outcome.kind === 'error') host.report(outcome, run)
      })
      page.calls.set(id, run)
      return
    }
    case QUERY: {
      const settle = (result: unknown, failed?: boolean): void =>
        failed ? page.fail(id, toWire(result)) : page.answer(id, result, `Query "${call[2]}"`)
      host.scheduler.flush()
      const result = host.query(call[2], call.slice(3))
      return isThenable(result) ? host.scheduler.await(result, settle) : settle(result)
    }
    case WATCH:
      page.calls.delete(id)
      page.watches.set(id, new Watch(host, id, call[2], call.slice(3)))
      return
    case SET_STATE:
      setState(host, call[2], call[3], origin)
      break
    case KEEP:
      return page.answer(id, keep(host, page.feed as Feed, call[2]))
    case REWIND:
      assertWritable(host)
      if (!page.feed?.kept?.has(call[2])) throw new RangeError(`The state of commit ${call[2]} was not kept.`)
      host.state.commit(replace(host.state.snapshot(page.feed.kept.get(call[2]))), '@rewind', origin)
  }
  page.answer(id)
}

function assertWritable({ readOnly }: Host): void {
  if (readOnly) throw storeError('READ_ONLY', readOnly)
}

function setState(host: Host, patch: unknown, overwrite: unknown, origin: object): void {
  assertWritable(host)
  const update = rootScope.write(undefined, patch, '@setState') as Dictionary | undefined
  if (!update) return
  const refuse = (what: string): never => {
    throw storeError(
      'READ_ONLY',
      `setState cannot ${what}, which the view does not pass through. Use an action.`,
    )
  }
  if (overwrite && host.options.view) refuse('overwrite the state')
  host.state.commit(overwrite ? replace(update) : update, '@setState', origin, (view) => {
    const shown = Object(view) as Dictionary
    for (const key of Object.keys(update)) {
      if (!Object.hasOwn(shown, key) || !Object.is(shown[key], update[key])) refuse(`set "${key}"`)
    }
  })
}

/** Gives the number under which the present state is kept, and whether the page sees only a view of it. */
function keep({ state, options }: Host, feed: Feed, forget: number[] | false): [number, boolean] {
  feed.seal()
  feed.kept = forget ? (feed.kept ?? new Map([[feed.commits, state.snapshot(state.value)]])) : undefined
  for (const commit of forget || []) feed.kept?.delete(commit)
  return [feed.commits, !!options.view]
}
