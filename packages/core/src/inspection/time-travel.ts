import { replace } from '../common/replace.ts'
import type { Client, Seam } from '../host/seam.ts'

/** A page that is this far behind gets its commits merged, so only the latest of the rest is worth keeping. */
const MOST_KEPT = 50_000

/** The states that one page's debugger may go back to. A commit's number counts from when that page was opened. */
interface Kept {
  states: Map<number, unknown>
  latest: number
}

/** The worker's half of time travel: it keeps whole states, with what a `view` hides, and commits them again. */
export function timeTravel(host: Seam): void {
  const keptFor = new Map<Client, Kept>()

  host.use(
    {
      commit({ state }) {
        for (const [client, kept] of keptFor) {
          if (client.signal.aborted) keptFor.delete(client)
          if (kept.states.size > MOST_KEPT) kept.states.delete(kept.latest)
          kept.states.set(++kept.latest, host.snapshot(state))
        }
      },
    },
    'after',
  )

  host.addTool('keep', ({ page }) => {
    const latest = page.commits
    keptFor.set(page, { states: new Map([[latest, host.snapshot(host.state)]]), latest })
    return { first: latest, hasView: !!host.options.view }
  })

  host.addTool('forget', ({ page }, upTo: number, needed: number[]) => {
    const states = keptFor.get(page)?.states
    const spared = new Set(needed)
    for (const number of states?.keys() ?? [])
      if (number <= upTo && !spared.has(number)) states?.delete(number)
  })

  host.addTool('stop keeping', ({ page }) => void keptFor.delete(page))

  host.addTool('rewind', (origin, number: number) => {
    const states = keptFor.get(origin.page)?.states
    if (!states?.has(number)) throw new RangeError(`The state of commit ${number} was not kept.`)
    host.commit(replace(host.snapshot(states.get(number))), '@rewind', origin)
  })
}
