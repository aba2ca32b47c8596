import { isFunction } from '../common/functions.ts'
import { runningQuery } from '../host/running-query.ts'
import { effect, instant } from '../saga/effect.ts'
import type { Effect } from '../saga/types.ts'
import { installResources, RESOURCES } from './add-on.ts'
import type {
  Longer,
  ResourceFunction,
  ResourceOptions,
  SagaLoad,
  Settings,
  Work,
  Yieldable,
} from './types.ts'

const KEEP_MS = 5 * 60_000

/**
 * A query that fetches what it reads. All equal watches and `query` calls share one run of `load`, which is cancelled a
 * second after the last has left. The state is the cache.
 *
 * @example
 * const comments = resource({
 *   *load(_state: State, id: string) {
 *     const list = yield* call(fetchComments, id, yield* signal())
 *     yield* put((now) => ({ threads: setRow(now.threads, { id, list }) }))
 *   },
 *   read: (state: State, id: string) => getRow(state.threads, id)?.list,
 * })
 */
export function resource<
  State,
  LoadArgs extends unknown[],
  ReadArgs extends unknown[],
  Value,
  Yields extends Yieldable<State> = never,
>(
  options: ResourceOptions<State, SagaLoad<State, LoadArgs, Yields>, ReadArgs, Value>,
): (state: State, ...args: Longer<LoadArgs, ReadArgs>) => Value
/** The same, with a `load` that is no saga. */
export function resource<State, LoadArgs extends unknown[], ReadArgs extends unknown[], Value>(
  options: ResourceOptions<State, Work<State, LoadArgs>, ReadArgs, Value>,
): (state: State, ...args: Longer<LoadArgs, ReadArgs>) => Value
export function resource(options: object): unknown {
  const settings = settingsFrom(options)
  // Called as a plain function, it only reads.
  const made: ResourceFunction = (state, ...args) => {
    const query = runningQuery()
    const resources = query?.fn === made ? query.service(RESOURCES) : undefined
    return query && resources ? resources.answer(query, state, args) : settings.read(state, ...args)
  }
  return Object.assign(made, { resource: settings, '~addOn': installResources })
}

function settingsFrom(options: Partial<Settings>): Settings {
  const { load, read, forget, maxAge = 0, keep = KEEP_MS } = { ...options }
  const demand = (isMet: boolean, what: string): void => {
    if (!isMet) throw new TypeError(`resource() needs ${what}.`)
  }
  demand(isFunction(load) && isFunction(read), 'the functions load and read')
  demand(forget === undefined || isFunction(forget), 'forget to be a function')
  for (const [name, ms] of Object.entries({ maxAge, keep }))
    demand(typeof ms === 'number' && ms >= 0, `${name} to be a number of milliseconds, from 0 to Infinity`)
  return { load, read, forget, maxAge, keep } as Settings
}

const runReload = /* @__PURE__ */ instant(({ run }, name: string, ...args: unknown[]) => {
  if (run.environment.service(RESOURCES)?.reload(name, args)) return
  throw new TypeError(
    `reload() found no resource "${name}". Give it the name of a query that resource() made, with its slice's prefix.`,
  )
})

/** Outdates what a resource has loaded for arguments that begin with these. What is being watched loads again at once. */
export const reload = (name: string, ...args: unknown[]): Effect<void> =>
  effect('reload', runReload, name, ...args)
