import type { AnyApp, Call, StateOf } from '../common/app.ts'
import { storeError } from '../common/errors.ts'
import { isFunction, isObject, type Dictionary } from '../common/values.ts'
import { CANCEL, DISPATCH, QUERY, SUBSCRIBE } from '../protocol/messages.ts'
import { promised } from './calls.ts'
import { INTERNALS, type Internals } from './internals.ts'
import type { Subscriber } from './mirror.ts'
import { createSession } from './session.ts'
import type { PageOptions, Store, WorkerLike } from './types.ts'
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
  options: PageOptions = {},
  inline?: boolean,
): Store {
  const session = createSession(state, worker, options, inline)
  const { link, calls, mirror, watches, failures, ready, lose } = session
  const { subscribers, observers, getState } = mirror
  const { setState, setIn, runOnPage } = createWrites(session)
  const predictions = options.optimistic?.['~predictions']
  let destroyed = false

  function dispatch(name: unknown, ...args: unknown[]): unknown {
    if (isFunction(name)) return name(dispatch, getState)
    if (isObject(name)) return dispatch(String((name as { type?: string }).type), name)
    while (isEvent(args.at(-1))) args.pop()
    const prediction = predictions?.predict(name as string, args, failures.report)
    const id = ++calls.lastId
    const send = (): unknown => calls.send([DISPATCH, id, name as string, ...args], promised()).promise
    const call = (prediction ? mirror.add(id, prediction, send) : send()) as Call<unknown>
    call.cancel = () => void (calls.waiting.get(id) && link.send([CANCEL, id]))
    return call
  }

  function unsubscribe(listener: Subscriber): void {
    if (subscribers.delete(listener) && !subscribers.size) link.send([SUBSCRIBE, false])
  }

  const store = {
    [INTERNALS]: { initialState: inline ? undefined : state, calls, mirror } satisfies Internals,
    ready,
    get status() {
      return link.status
    },
    getState,
    dispatch,
    setState,
    setIn,
    unsubscribe,
    subscribe(listener: Subscriber) {
      if (!subscribers.size) link.send([SUBSCRIBE, true])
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
    query: (name: string, ...args: unknown[]) => calls.send([QUERY, 0, name, ...args], promised()).promise,
    watch: watches.start,
    destroy() {
      if (destroyed) return
      destroyed = true
      const error = storeError('CLOSED', 'The store was destroyed.')
      failures.excuse(error)
      link.close()
      watches.drop()
      lose(error)
    },
  }
  link.connect()
  return store as unknown as Store
}

/** True for DOM events and for React's, from any frame. */
const isEvent = (value: unknown): boolean => isFunction((value as Dictionary | undefined)?.stopPropagation)
