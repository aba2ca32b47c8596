import type { Failure } from '../host/failure.ts'
import type { Seam } from '../host/seam.ts'
import type { Greeting } from '../protocol/messages.ts'
import { service, type Service } from '../saga/service.ts'
import { createPage, type Page } from './page.ts'
import type { Outbox } from './outbox.ts'

/** How an effect finds the pages of the store that it runs in. */
export const PAGES: Service<Pages> = /* @__PURE__ */ service()

/** The add-on that lets pages mirror a host. It passes each commit and failure on to them. */
export interface Pages {
  readonly host: Seam
  hasStarted(): boolean
  /** The pages that have not begun to close, oldest first. */
  present(): Page[]
  /** Adds a page, which the caller then has join the host. */
  add(outbox: Outbox, greeting: Greeting): Page
}

/** `onUnheard` takes a failure when no page is left to hear it. */
export function createPages(host: Seam, onUnheard: (failure: Failure) => void): Pages {
  const all = new Set<Page>()
  /** The failures that wait for the first page. There is no such list once the store has started. */
  let earlyFailures: Failure[] | undefined = []

  const present = (): Page[] => [...all].filter((page) => !page.signal.aborted)

  function passOn(failure: Failure): boolean {
    if (earlyFailures && !failure.hasCaller) return earlyFailures.push(failure) > 0
    const hearers = failure.hasCaller ? present().filter((page) => page.hasOnError) : [...all]
    for (const page of hearers) page.report(failure)
    if (!hearers.length && !failure.hasCaller) onUnheard(failure)
    return hearers.length > 0
  }

  host.use(
    {
      failure: passOn,
      commit(change) {
        if (change.isFirst) {
          const failures = earlyFailures
          earlyFailures = undefined
          failures?.forEach(passOn)
        } else for (const page of all) if (page.status === 'open') page.addCommit(change)
      },
      flush(idle) {
        for (const page of all) page.flush(idle)
      },
      cancelWaitingCalls() {
        for (const page of all) page.cancelWaitingCalls()
      },
      stop(reason) {
        for (const page of all) {
          page.flush(true)
          page.close(reason)
        }
      },
    },
    'clients',
  )

  const pages: Pages = {
    host,
    present,
    hasStarted: () => !earlyFailures,
    add(outbox, greeting) {
      const page = createPage(host, outbox, greeting, () => all.delete(page))
      all.add(page)
      return page
    },
  }
  host.provide(PAGES, pages)
  return pages
}
