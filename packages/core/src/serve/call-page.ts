import { storeError } from '../common/errors.ts'
import { CALL_PAGE } from '../protocol/messages.ts'
import { fromWire } from '../protocol/wire-error.ts'
import { effect, type Runner } from '../saga/effect.ts'
import { error as failed, value } from '../saga/outcome.ts'
import type { Environment } from '../saga/run.ts'
import type { Effect } from '../saga/types.ts'
import { PAGES } from './pages.ts'

let lastRequest = 0

const runCallPage: Runner<[name: string, ...args: unknown[]]> = ({ run }, resume, name, ...args) => {
  const pages = run.environment.service(PAGES)?.present() ?? []
  const page = pages.find((one) => one === run.origin.page) ?? pages.at(-1)
  if (!page) throw storeError('CLOSED', `No page is connected to answer callPage("${name}").`)

  const request = ++lastRequest
  const forget = (): void => void page.requests.delete(request)
  page.sendData([CALL_PAGE, request, name, ...args], { args }, `callPage("${name}") was given`)
  page.requests.set(request, (result, error) => {
    forget()
    if (page.signal.aborted)
      resume(failed(storeError('CLOSED', 'The page closed before it answered callPage.')))
    else resume(error ? failed(fromWire(error)) : value(result))
  })
  return forget
}

/**
 * Calls a function from `createStore`'s `expose` option and gives its result: on the page that dispatched this
 * action, or else on the newest.
 */
export const callPage = <Result = unknown>(name: string, ...args: unknown[]): Effect<Result> =>
  effect('callPage', runCallPage, name, ...args)

/** Calls `then` once some page has read all that it has been sent so far. It is not called if they all close first. */
export function whenAnyPageHasRead(environment: Environment, then: () => void): void {
  const pages = environment.service(PAGES)?.present() ?? []
  const request = ++lastRequest
  for (const page of pages) {
    // No page has a function of this name, but its refusal is an answer all the same.
    page.sendData([CALL_PAGE, request, '@receipt'], undefined, 'A receipt has')
    page.requests.set(request, () => {
      if (page.signal.aborted) return
      for (const asked of pages) asked.requests.delete(request)
      then()
    })
  }
  environment.scheduler.run()
}
