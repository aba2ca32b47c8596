import type { ActionArgs, ActionName, ActionResult, AnyApp, Call, Commit } from '../common/app.ts'
import type { QueryArgs, QueryName, QueryResult, StateOf } from '../common/app.ts'
import type { StoreError } from '../common/errors.ts'
import type { AName, StepAside, UnlessNamed } from '../common/overloads.ts'
import type { Endpoint, EventSource } from '../protocol/endpoint.ts'
import type { Names } from '../protocol/messages.ts'
import type { Path } from '../values/paths.ts'
import type { PathIn, ValueAt } from './path-types.ts'
import type { Predictions } from './predictions.ts'

/** A Worker, a SharedWorker, a MessagePort, a Node `Worker`, or what `supervise` returns. */
export type WorkerLike = Endpoint | (EventSource & { port: Endpoint })

/** Where a store stands with its worker. */
export type Status = 'connecting' | 'ready' | 'failed' | 'closed'

/** The options of `createStore`. */
export interface PageOptions<App extends AnyApp = AnyApp> {
  /** Hears each failure once, whether or not it has a caller and whether or not the page catches it. */
  onError?: (error: StoreError) => void
  /** The page's functions that sagas may run with `callPage`. */
  expose?: Record<string, (...args: never[]) => unknown>
  /** How many milliseconds the worker may take to start. The default is 30,000. */
  connectTimeout?: number
  /** What some actions will do, to show as soon as they are dispatched. Make it with `predictions`. */
  optimistic?: Predictions<App>
}

/** The object that `dispatch({ type })` takes: an action's name, and the fields of its first argument. */
export type ActionObject<App extends AnyApp, Name extends ActionName<App>> = { type: Name } & (ActionArgs<
  App,
  Name
> extends []
  ? unknown
  : unknown extends ActionArgs<App, Name>[0]
    ? { [field: string]: unknown }
    : Omit<NonNullable<ActionArgs<App, Name>[0]>, 'type'>)

/** A store's `dispatch`. */
export interface Dispatch<App extends AnyApp = AnyApp> {
  /** Merges a patch into the worker's state. */
  <Name extends string>(
    name: Name,
    ...args: Name extends '@init' ? [patch: Partial<StateOf<App>>] : StepAside
  ): Call<undefined>
  /** Runs a function on the page. */
  <Result, Initial extends string = never>(
    thunk: ((dispatch: Dispatch<App>, getState: () => StateOf<App>) => Result) | AName<Initial>,
    ...none: UnlessNamed<Initial>
  ): Result
  /** Runs the action named by `type`, with this object as its argument. */
  <Name extends ActionName<App>, Initial extends string = never>(
    action: ActionObject<App, Name> | AName<Initial>,
    ...none: UnlessNamed<Initial>
  ): Call<ActionResult<App, Name>>
  /** Runs an action. The promise settles when the action has ended and the mirror shows its commits. */
  <Name extends ActionName<App>>(name: Name, ...args: ActionArgs<App, Name>): Call<ActionResult<App, Name>>
}

type MaybePatch<State> = Partial<State> | null | undefined | false | void

/** An action that runs on the page, and commits through `setState`. */
export type PageAction<State, Args extends unknown[]> = (
  state: State,
  ...args: Args
) => MaybePatch<State> | PromiseLike<MaybePatch<State>>

/** The page's side of a store. Every method works unbound. */
export interface Store<App extends AnyApp = AnyApp> {
  /** The mirror: the same object until something changes. */
  getState(this: void): StateOf<App>
  dispatch: Dispatch<App>
  /**
   * Calls the listener at once, and then for every commit with the name of its action. That has a cost: prefer
   * `observe` outside debugging. Returns an unsubscriber.
   */
  subscribe(this: void, listener: (commit: Commit<StateOf<App>>) => void): () => void
  /** Removes a listener that was given to `subscribe`. */
  unsubscribe(this: void, listener: (commit: Commit<StateOf<App>>) => void): void
  /** Calls the listener with the latest state whenever it has changed. Returns an unsubscriber. */
  observe(this: void, listener: (state: StateOf<App>, previous: StateOf<App>) => void): () => void
  /** Calls the listener with the selector's latest value whenever that has changed. Returns an unsubscriber. */
  observe<Value>(
    this: void,
    selector: (state: StateOf<App>) => Value,
    listener: (value: Value, previous: Value) => void,
  ): () => void
  /** Shows a patch at once and sends it to the worker, in order with dispatches. It is undone if refused. */
  setState(this: void, patch: Partial<StateOf<App>>, overwrite?: boolean): Promise<void>
  /** The same for one place in the state, such as `['form', 'title']`. It sends only that value, and changes no other. */
  setIn<const Segments extends Path>(
    this: void,
    path: PathIn<StateOf<App>, Segments>,
    value: NoInfer<ValueAt<StateOf<App>, Segments>>,
  ): Promise<void>
  /** Binds a function that runs on the page, and whose patch goes to `setState`. */
  action<Args extends unknown[], Initial extends string = never>(
    this: void,
    action: PageAction<StateOf<App>, Args> | AName<Initial>,
    ...none: UnlessNamed<Initial>
  ): (...args: Args) => Promise<void>
  /** Binds the dispatch of an action. */
  action<Name extends ActionName<App>>(
    this: void,
    name: Name,
  ): (...args: ActionArgs<App, Name>) => Call<ActionResult<App, Name>>
  /** Runs a query once. */
  query<Name extends QueryName<App>>(
    this: void,
    name: Name,
    ...args: QueryArgs<App, Name>
  ): Promise<QueryResult<App, Name>>
  /** Gives a query's present value, and each later one. It survives errors. Returns an unsubscriber. */
  watch<Name extends QueryName<App>>(
    this: void,
    name: Name,
    args: QueryArgs<App, Name>,
    onValue: (value: QueryResult<App, Name>) => void,
    onError?: (error: StoreError) => void,
  ): () => void
  /** Resolves with the names of the actions and queries, once the mirror has the worker's state. */
  readonly ready: Promise<Names>
  readonly status: Status
  /** Rejects what is pending, cancels this page's watches and sagas, and ends a dedicated worker. */
  destroy(this: void): void
}
