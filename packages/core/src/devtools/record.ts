import type { AnyApp, Call } from '../common/app.ts'
import { isCancellation } from '../common/errors.ts'
import { asSent } from '../page/as-sent.ts'
import type { Caller } from '../page/calls.ts'
import { internals } from '../page/internals.ts'
import type { Store } from '../page/types.ts'
import { DISPATCH, SET_IN, SET_STATE, type CallMessage } from '../protocol/messages.ts'
import { isPlainObject } from '../values/kinds.ts'
import { isPath, readLog, versionFor, type Log, type Step } from './log.ts'

/** Notes this page's dispatches and its `setState` and `setIn` calls, and when each ends, until `stop` returns the log. */
export function record<App extends AnyApp>(store: Store<App>): { stop(this: void): Log } {
  const { taps, waiting } = internals(store).calls
  const steps: Step[] = []

  function note(message: CallMessage): void {
    const call = stepFor(message)
    if (!call) return
    const step = steps.push(call) - 1
    // Listening to the promise instead would make its failure count as handled.
    const caller = waiting.get(message[1]) as Caller
    for (const end of ['resolve', 'reject'] as const) {
      const settle = caller[end].bind(caller)
      caller[end] = (outcome) => {
        if (taps.has(note)) steps.push({ kind: isCancellation(outcome) ? 'cancelled' : 'settled', step })
        settle(outcome)
      }
    }
  }

  taps.add(note)
  return {
    stop() {
      taps.delete(note)
      return { version: versionFor(steps), steps }
    },
  }
}

/** A copy of a call that can change the state, as it is now. One that cannot cross never reaches the worker. */
function stepFor(call: CallMessage): Step | undefined {
  const message = (call[0] === DISPATCH || call[0] === SET_STATE || call[0] === SET_IN) && asSent(call)
  if (!message) return undefined
  if (message[0] === SET_STATE) {
    const [, , patch, , overwrite] = message
    return isPlainObject(patch) ? { kind: 'setState', patch, overwrite: !!overwrite } : undefined
  }
  if (message[0] === SET_IN) {
    const [, , value, , ...path] = message
    return isPath(path) ? { kind: 'setIn', path, value } : undefined
  }
  const [, , name, ...args] = message
  return typeof name === 'string' ? { kind: 'dispatch', name, args } : undefined
}

/**
 * Makes a log's calls again, in order. Each waits for those that had ended before it was first made, and no others.
 * Resolves with the outcome of each call once all have settled. A log that it cannot read is refused before any call.
 */
export function replay<App extends AnyApp>(
  store: Store<App>,
  log: Log,
): Promise<PromiseSettledResult<unknown>[]>
export async function replay(store: Store, log: unknown): Promise<PromiseSettledResult<unknown>[]> {
  const made = new Map<number, { cancel?: () => void; outcome: Promise<PromiseSettledResult<unknown>[]> }>()
  const track = (index: number, call: Promise<unknown> & Partial<Call<unknown>>): unknown =>
    made.set(index, { cancel: call.cancel, outcome: Promise.allSettled([call]) })

  for (const [index, step] of readLog(log).steps.entries()) {
    if (step.kind === 'dispatch') track(index, store.dispatch(step.name, ...step.args))
    else if (step.kind === 'setState') track(index, store.setState(step.patch, step.overwrite))
    else if (step.kind === 'setIn') track(index, store.setIn(step.path, step.value))
    else {
      const earlier = made.get(step.step)
      if (step.kind === 'cancelled') earlier?.cancel?.()
      await earlier?.outcome
    }
  }
  return (await Promise.all([...made.values()].map(({ outcome }) => outcome))).flat()
}
