import { DEVELOPMENT } from '../common/development.ts'
import type { Failure } from '../host/failure.ts'
import { createHost, type Host } from '../host/host.ts'
import type { HostOptions } from '../host/options.ts'
import { warnOfEmptiedCommits } from '../inspection/emptied-commits.ts'
import { inspection } from '../inspection/inspection.ts'
import { timeTravel } from '../inspection/time-travel.ts'
import { createPages, type Pages } from '../serve/pages.ts'

/** A host with the add-ons that every store has. `onUnheard` takes a failure when no page is left to hear it. */
export function createServedHost(
  options: HostOptions,
  onUnheard: (failure: Failure) => void,
): { host: Host; pages: Pages } {
  const host = createHost(options)
  if (DEVELOPMENT) for (const install of [timeTravel, warnOfEmptiedCommits, inspection]) install(host)
  return { host, pages: createPages(host, onUnheard) }
}
