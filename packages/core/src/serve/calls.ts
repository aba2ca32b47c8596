import { DEVELOPMENT } from '../common/development.ts'
import { cancellation } from '../common/errors.ts'
import { isThenable } from '../common/functions.ts'
import { failureOf } from '../host/failure.ts'
import { ABANDON } from '../host/running-query.ts'
import type { Seam } from '../host/seam.ts'
import {
  DISPATCH,
  PING,
  QUERY,
  QUERY_OVER,
  read,
  SET_IN,
  SET_STATE,
  TOOL,
  WATCH,
} from '../protocol/messages.ts'
import type { CallMessage, Readers } from '../protocol/messages.ts'
import type { Page } from './page.ts'
import { stateAsShown } from './state-as-shown.ts'
import { acceptSetIn, acceptSetState } from './writes.ts'

/** Queues a page's call. It gets exactly one answer, unless it becomes a watch. */
export function acceptCall(host: Seam, page: Page, call: CallMessage): void {
  const [kind, id, name] = call
  const supersede = kind === DISPATCH ? host.actions.find(name)?.fn.supersede : undefined
  page.cancelled.noteCall(id, kind === PING)
  page.calls.set(id, undefined)
  host.inbox.addCall(
    () => ifWanted(start, host, page, call),
    supersede &&
      (() => ifWanted(() => supersede(host.sagas, name as string, call.slice(3), page), host, page, call)),
  )
}

function ifWanted(job: typeof start, host: Seam, page: Page, call: CallMessage): void {
  const [kind, id] = call
  const changesState = kind === DISPATCH || kind === SET_STATE || kind === SET_IN
  try {
    if (changesState && page.cancelled.includes(id)) cancelCall(page, id)
    if (page.calls.has(id)) job(host, page, call)
  } catch (error) {
    page.fail(id, { error })
  }
}

function start(host: Seam, page: Page, call: CallMessage): void {
  if (call[0] !== DISPATCH) return read(starters, call, host, page)
  const { sagas } = host
  const [, id, name] = call
  if (page.predicted?.includes(name)) page.outbox.pending.add(id)
  const run = sagas.startAction(name, call.slice(3), { page, call: id }, (outcome) => {
    if (outcome.kind === 'value') page.answer(id, outcome.value, `Action "${name}"`)
    else if (page.calls.has(id)) page.fail(id, failureOf(outcome, run))
    else if (outcome.kind === 'error') sagas.report(outcome, run)
  })
  page.calls.set(id, run)
}

export function cancelCall(page: Page, id: number): void {
  const run = page.calls.get(id)
  page.watches.delete(id)
  if (DEVELOPMENT) run?.environment.tracer?.cancel(run.task, 'by its page')
  if (run) run.task.cancel()
  else if (page.calls.has(id)) page.fail(id, { error: cancellation() })
}

/** How each other kind of call starts, when its turn has come. */
const starters: Readers<CallMessage, [host: Seam, page: Page]> = {
  [QUERY](host, page, id, name, ...args) {
    host.scheduler.flush()
    answerWith(host, page, id, host.query(name, args), `Query "${name}"`)
  },

  [QUERY_OVER](host, page, id, name, shown, ...args) {
    answerWith(host, page, id, host.query(name, args, stateAsShown(host, shown)), `Query "${name}"`)
  },

  [WATCH](_host, page, id, name, ...args) {
    page.calls.delete(id)
    if (page.status === 'open') page.watches.add(id, name, args)
  },

  [SET_STATE]: acceptSetState,

  [SET_IN]: acceptSetIn,

  [TOOL](host, page, id, name, ...args) {
    const result = host.tool(name)?.({ page, call: id }, ...(args as never[]))
    answerWith(host, page, id, result, `Tool "${name}"`)
  },

  [PING]: (_host, page, id) => page.answer(id),
}

/** Answers a call with a value, or with what a promise comes to. */
function answerWith(host: Seam, page: Page, id: number, result: unknown, subject: string): void {
  const settle = (value: unknown, failed?: boolean): void =>
    failed ? page.fail(id, { error: value }) : page.answer(id, value, subject)
  if (!isThenable(result)) return settle(result)
  const abandon = (result as { [ABANDON]?: () => void })[ABANDON]
  if (!abandon) return host.scheduler.await(result, settle)

  // It is known to be a real wait, so later calls need not see whether it settles at once.
  page.abandons.add(abandon)
  const settleLater = (value: unknown, failed?: boolean): void => {
    page.abandons.delete(abandon)
    host.scheduler.later(() => settle(value, failed))
  }
  result.then(settleLater, (error) => settleLater(error, true))
}
