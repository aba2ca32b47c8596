import { isFunction } from '../common/functions.ts'
import { namesOf, notRegistered } from '../saga/action-names.ts'
import { currentTask, effect, type Runner } from '../saga/effect.ts'
import { error, value } from '../saga/outcome.ts'
import type { ActionFunction, Task } from '../saga/run.ts'
import { CALLS, installDurable } from './add-on.ts'
import { durableIn, type DurableFunction } from './code.ts'
import type { DurableCall, DurableOptions, DurableSaga } from './types.ts'

/** A yielded promise would hold up live queries and later calls until it had proved to be a real wait. */
const runStored: Runner<[stored: Promise<void>]> = (_task, resume, stored) =>
  void stored.then(
    () => resume(value()),
    (thrown: unknown) => resume(error(thrown)),
  )

/**
 * Makes a saga optimistic, offline-proof and able to resume after a reload. A call is an entry in a queue, and its
 * dispatch resolves with the entry's id once that is stored. Its puts show at once, and commit when it returns. It is
 * replayed whenever the state beneath it changes, so all that it waits for belongs in a `step`.
 *
 * @example
 * const rename = durable(function* ({ issues }: State, id: string, title: string) {
 *   yield* put({ issues: updateRow(issues, id, { title }) })
 *   yield* step('save', ({ key, signal }) => api.rename(id, title, { key, signal }))
 * })
 */
export function durable<State, Args extends unknown[], Yields>(
  saga: DurableSaga<State, Args, Yields>,
  options?: NoInfer<DurableOptions<State, Args>>,
): (state: State, ...args: Args) => DurableCall<Yields>
export function durable(saga: ActionFunction, options: DurableOptions = {}): unknown {
  checkArguments(saga, options)

  function* enqueue(args: unknown[]): Generator<unknown, string> {
    const { environment, action: running, origin } = (currentTask as Task).run
    const isDispatched = durableIn(environment.actions.find(running)?.fn) === made
    const action = isDispatched ? running : namesOf(environment, made).at(0)
    const calls = environment.service(CALLS)
    if (!calls || !action) throw notRegistered('A saga has called durable() with', saga)
    const { id, stored } = calls.add({ action, args }, origin)
    yield effect('stored', runStored, stored)
    return id
  }

  // With no task, as in a replay or a test, it is the saga inside.
  const made: DurableFunction = (state, ...args) => (currentTask ? enqueue(args) : saga(state, ...args))
  return Object.assign(made, { wrapped: saga, durable: { saga, options }, '~addOn': installDurable })
}

function checkArguments(saga: ActionFunction, options: DurableOptions): void {
  const demand = (isMet: boolean, what: string): void => {
    if (!isMet) throw new TypeError(`durable() needs ${what}.`)
  }
  demand(isFunction(saga), 'a saga, as in durable(function* (state) { … })')
  demand(!saga.wrapped, 'a plain saga. A policy goes around it, as in debounce(300, durable(saga))')
  const { timeout = 1, retry, queue, undo } = { ...options }
  demand(typeof timeout === 'number' && timeout > 0, 'a timeout of more than 0 milliseconds')
  for (const [name, given] of Object.entries({ retry, queue, undo }))
    demand(given === undefined || isFunction(given), `${name} to be a function`)
}
