import type { AnyApp, Call, StateOf } from '../common/app.ts'
import { DEVELOPMENT } from '../common/development.ts'
import { storeError, type StoreError } from '../common/errors.ts'
import { ignore, isFunction } from '../common/functions.ts'
import {
  CANCEL,
  DISPATCH,
  QUERY,
  SUBSCRIBE,
  type CallMessage,
  type Greeting,
  type Names,
} from '../protocol/messages.ts'
import { isObject, type Dictionary } from '../values/kinds.ts'
import { noteCallSites } from './call-sites.ts'
import { createCalls, promised } from './calls.ts'
import { createConnection, type Receiver } from './connection.ts'
import { createFailures } from './failures.ts'
import { INTERNALS, type Internals } from './internals.ts'
import { createMirror, type Subscriber } from './mirror.ts'
import { createReceiver } from './receiver.ts'
import type { PageOptions, Store, WorkerLike } from './types.ts'
import { createWatch } from './watches.ts'
import { createWrites } from './writes.ts'

type Listener = (value: unknown, previous?: unknown) => unknown

/**
 * Connects the page to a store that runs in `worker`. `getState()` gives `initialState` until the worker answers.
 *
 * @example createStore<App>({ count: 0 }, new Worker(new URL('./store.worker.ts', import.meta.url), { type: 'module' }))
 */
export function createStore<App extends AnyApp = never>(
  initialState: [App] extends [never] ? never : NoInfer<Partial<StateOf<App>>>,
  worker: WorkerLike,
  options?: PageOptions<NoInfer<App>>,
): Store<App>
/** Connects the page to a store that runs in `worker`. Without the worker's type, any action name compiles. */
export function createStore<State>(
  initialState: State & { '~types'?: never },
  worker: WorkerLike,
  options?: PageOptions,
): Store<AnyApp<State>>
export function createStore(initialState: unknown, worker: WorkerLike, options?: PageOptions): unknown {
  if (!isObject(worker)) throw new TypeError('createStore needs a worker as its second argument.')
  return openStore(initialState, worker, options)
}

export function openStore(
  state: unknown,
  worker: WorkerLike,
  { onError, optimistic, expose = {}, connectTimeout = 30_000 }: PageOptions = {},
  inline?: boolean,
): Store {
  const failures = createFailures(onError)
  const mirror = createMirror(state, failures.guarded, optimistic?.reconciler)
  const { subscribers, observers, getState, notify } = mirror
  const handlers = { greeting, newReceiver, ready, notify, lose }
  const connection = createConnection(worker, connectTimeout, handlers, inline)
  const calls = createCalls(connection, mirror, failures)
  if (DEVELOPMENT) noteCallSites(calls)
  const { setState, setIn, runOnPage } = createWrites(connection, calls, mirror)
  const start = promised()
  /** Whether the mirror has had a worker's state. */
  let resumed = false
  let destroyed = false

  function greeting(): Greeting {
    return {
      state: mirror.confirmed,
      resumed,
      hasOnError: !!onError,
      wantsEveryCommit: subscribers.size > 0,
      predicted: optimistic?.predicted,
    }
  }

  function newReceiver(): Receiver {
    return createReceiver(connection, calls, mirror, failures, expose)
  }

  function ready(names: Names): void {
    resumed = true
    start.resolve(names)
  }

  /** Rejects the calls that wait. Watches move to the next worker if one is coming, and else no more calls are taken. */
  function lose(error: StoreError): void {
    const isResuming = connection.status === 'connecting'
    const { lastId, waiting } = calls
    if (!isResuming) calls.refusal = error
    // One unhandled rejection for the failure is enough, and a crash that rejected nothing must still be heard.
    if (waiting.size) start.promise.catch(ignore)
    else if (resumed && !isResuming && error.cause) failures.report(error)
    for (let id = 1; id <= lastId; id++) {
      const caller = waiting.get(id)
      if (!caller) continue
      caller.lag?.grow()
      if (isResuming && caller.watch) calls.send(caller.watch, caller)
      else {
        calls.reject(id, error)
        waiting.delete(id)
      }
    }
    calls.rejectCaller(start, error)
    notify()
  }

  function dispatch(name: unknown, ...args: unknown[]): unknown {
    if (isFunction(name)) return name(dispatch, getState)
    if (isObject(name)) return dispatch(String((name as { type?: string }).type), name)
    while (isEvent(args.at(-1))) args.pop()
    const message: CallMessage = [DISPATCH, 0, name as string, ...args]
    const call = calls.call(
      message,
      optimistic?.predict(name as string, args, failures.report),
    ) as Call<unknown>
    const id = message[1]
    call.cancel = () => void (calls.waiting.get(id) && connection.send([CANCEL, id]))
    return call
  }

  function unsubscribe(listener: Subscriber): void {
    if (subscribers.delete(listener) && !subscribers.size) connection.send([SUBSCRIBE, false])
  }

  const store = {
    [INTERNALS]: { initialState: inline ? undefined : state, calls, mirror } satisfies Internals,
    ready: start.promise,
    get status() {
      return connection.status
    },
    getState,
    dispatch,
    setState,
    setIn,
    unsubscribe,
    subscribe(listener: Subscriber) {
      if (!subscribers.size) connection.send([SUBSCRIBE, true])
      const present = { state: getState(), action: mirror.action }
      subscribers.add(listener)
      failures.guarded(() => listener(present))
      return () => unsubscribe(listener)
    },
    observe(first: Listener, second?: Listener) {
      const select = (): unknown => (second ? first(getState()) : getState())
      let last: unknown
      failures.guarded(() => (last = select()))
      const observer = (): void => {
        const previous = last
        if (!Object.is((last = select()), previous)) (second ?? first)(last, previous)
      }
      observers.add(observer)
      return () => void observers.delete(observer)
    },
    action:
      (action: unknown) =>
      (...args: unknown[]) =>
        isFunction(action) ? runOnPage(action, args) : dispatch(action, ...args),
    query: (name: string, ...args: unknown[]) => calls.call([QUERY, 0, name, ...args]),
    watch: createWatch(connection, calls, failures, () => destroyed),
    destroy() {
      if (destroyed) return
      destroyed = true
      const error = storeError('CLOSED', 'The store was destroyed.')
      failures.excuse(error)
      connection.close()
      lose(error)
    },
  }
  connection.connect()
  return store as unknown as Store
}

/** True for DOM events and for React's, from any frame. */
const isEvent = (value: unknown): boolean => isFunction((value as Dictionary | undefined)?.stopPropagation)
