import type { Caller, Calls } from './calls.ts'

/* For development builds. A failure's stack is the worker's, and without this names nothing on the page. */

/** A stack costs more than the call itself, so a flood of calls goes without. */
const MOST_NOTED = 1000

const sites = /* @__PURE__ */ new WeakMap<Caller, Error>()

/** Notes where each call is made. */
export function noteCallSites({ taps, waiting }: Calls): void {
  taps.add(([, id]) => {
    const caller = waiting.get(id)
    // A watch is sent again to a new worker, by the store itself.
    if (caller && waiting.size <= MOST_NOTED && !sites.has(caller)) sites.set(caller, new Error())
  })
}

/** Continues the stack of an error from the worker with that of the call which it answers. */
export function addCallSite(error: Error, caller?: Caller): void {
  const frames = caller && sites.get(caller)?.stack?.replace(/^Error.*\n/, '')
  if (frames) error.stack += `\nCalled on the page:\n${frames}`
}
