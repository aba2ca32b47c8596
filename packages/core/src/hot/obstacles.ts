import { addOnsIn, type Code, type HostOptions } from '../host/options.ts'
import type { Dictionary } from '../values/kinds.ts'

const SWAPPED: ReadonlySet<string> = new Set<keyof Code>([
  'actions',
  'queries',
  'slices',
  'state',
  'view',
  'start',
  'context',
])

/** Why a store that runs with these options can take no edit at all. */
export const lastingObstacle = (options: HostOptions): string | undefined =>
  addOnsIn(options).find(({ obstacleToSwap }) => obstacleToSwap)?.obstacleToSwap

/** Why a store that runs with one set of options cannot go on with another. */
export function obstacleBetween(before: HostOptions, after: HostOptions): string | undefined {
  const lasting = lastingObstacle(after)
  if (lasting) return lasting
  for (const option of Object.keys({ ...before, ...after })) {
    const [old, now] = [before, after].map((options) => (options as object as Dictionary)[option])
    if (SWAPPED.has(option) || old === now) continue
    if (option === 'endpoint') return 'the option endpoint has changed'
    if (describe(old) !== describe(now))
      return `the option ${option} has changed from ${describe(old)} to ${describe(now)}`
  }
}

/** An add-on's option carries its settings as data, beside a function that is new with every load. */
function describe(option: unknown): string {
  const settings = (option as Dictionary | undefined)?.settings ?? option
  return JSON.stringify(settings) ?? 'nothing'
}
