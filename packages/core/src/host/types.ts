import type { ActionArgs, ActionName, ActionResult, AnyApp, Call, Commit, QueryArgs } from '../common/app.ts'
import type { QueryName, QueryResult, Signature, Signatures, Typed } from '../common/app.ts'
import type { Replacement } from '../common/replace.ts'
import type { Endpoint } from '../protocol/endpoint.ts'
import type { KeysOf, Loose, Needs, ResultOf } from '../saga/types.ts'
import type { Persistence } from './options.ts'

type Nothing = undefined | null | false | void
type Primitive = string | number | bigint | boolean | symbol | null | undefined | void

/** Without these exclusions, a generator or a promise would pass for a patch and hide its mistakes. */
type Patch<State> = Partial<Loose<State>> & {
  [Symbol.iterator]?: never
  [Symbol.asyncIterator]?: never
  then?: never
}

/** What the whole state takes as a commit, and what a slice does. */
type Update<State> = Patch<State> | Replacement<Loose<State>> | Nothing
type SliceUpdate<State> =
  | (State extends readonly unknown[] | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown> | Primitive
      ? Loose<State>
      : Patch<State>)
  | Replacement<Loose<State>>
  | undefined
  | void

type AllKeys<State> = State extends unknown ? keyof State : never

/** What a saga may yield: anything, but an effect only if it fits the state. */
type Yieldable<State, Commits> = Primitive | (object & Needs<State, Commits, AllKeys<State>>)

type Outcome<State, Commits> =
  | Commits
  | PromiseLike<Outcome<State, Commits>>
  | ((state: State) => Outcome<State, Commits>)
  | Generator<Yieldable<State, Commits>, Yieldable<State, Commits> | Unknown, never>
  | AsyncGenerator<Yieldable<State, Commits>, Yieldable<State, Commits> | Unknown, never>

/** Stands for `unknown` in a union, where that would swallow the other members. */
type Unknown = { '~needs'?: undefined } & NonNullable<unknown>

/** An action of a store with this state. */
export type Action<State, Commits = Update<State>> = (
  state: State,
  ...args: never[]
) => Outcome<State, Commits>

type ActionMap<State, Commits = Update<State>> = Record<string, Action<State, Commits>>
type QueryMap<State> = Record<string, (state: State, ...args: never[]) => unknown>

/** The keys of the patches that an action returns. A saga's are checked in its `put`s. */
type ReturnedKeys<Result> = Result extends Generator | AsyncGenerator
  ? never
  : Result extends PromiseLike<infer Inner> | ((state: never) => infer Inner)
    ? ReturnedKeys<Inner>
    : KeysOf<Result>

/** TypeScript lets a function return more keys than its type has, so a misspelt one needs this check. */
type WithKnownKeys<Actions, State> = {
  [Name in keyof Actions]: Actions[Name] extends (...args: never[]) => infer Result
    ? string extends ReturnedKeys<Result>
      ? unknown
      : [Exclude<ReturnedKeys<Result>, AllKeys<State>>] extends [never]
        ? unknown
        : { unknownKey: Exclude<ReturnedKeys<Result>, AllKeys<State>> }
    : unknown
}

type DispatchResult<Result> = Result extends
  Generator<unknown, unknown, never> | AsyncGenerator<unknown, unknown, never>
  ? ResultOf<Result>
  : Result extends PromiseLike<infer Inner> | ((state: never) => infer Inner)
    ? DispatchResult<Inner>
    : undefined

type ArgsOf<Fn> = Fn extends (state: never, ...args: infer Args) => unknown ? Args : never
type ReturnOf<Fn> = Fn extends (...args: never[]) => infer Result ? Result : never

export type ActionSignatures<Actions> = {
  [Name in keyof Actions]: { args: ArgsOf<Actions[Name]>; result: DispatchResult<ReturnOf<Actions[Name]>> }
}
export type QuerySignatures<Queries> = {
  [Name in keyof Queries]: { args: ArgsOf<Queries[Name]>; result: Awaited<ReturnOf<Queries[Name]>> }
}

/** The worker's own way into its store. Its type, `typeof app`, is the `App` that the page's types come from. */
export interface Handle<App extends AnyApp, State = App['~types']['state']> {
  /** Exists only for the type checker. */
  readonly '~types': App['~types']
  /** The whole state, whatever the `view`. */
  getState(this: void): State
  /** Commits a patch at once, or with `overwrite`, a whole state. Throws if the commit is refused. */
  setState(this: void, patch: Partial<State>, overwrite?: boolean): void
  /** Runs an action. Inside another action, it starts after that one's synchronous part has committed. */
  dispatch<Name extends ActionName<App>>(
    this: void,
    name: Name,
    ...args: ActionArgs<App, Name>
  ): Call<ActionResult<App, Name>>
  dispatch<Name extends ActionName<App>>(
    this: void,
    action: { type: Name; [field: string]: unknown },
  ): Call<ActionResult<App, Name>>
  /** Runs a query at once, and gives what it returns. */
  query<Name extends QueryName<App>>(
    this: void,
    name: Name,
    ...args: QueryArgs<App, Name>
  ): QueryResult<App, Name> | Promise<QueryResult<App, Name>>
  /** Calls the listener after each commit. Returns an unsubscriber. */
  subscribe(this: void, listener: (commit: Commit<State>) => void): () => void
  /** Adds or replaces actions. Returns this handle, with their types. */
  registerActions<Actions extends ActionMap<State>>(
    this: void,
    actions: MapOrFactory<Actions, State>,
  ): Handle<
    Typed<
      App['~types']['state'],
      App['~types']['actions'] & ActionSignatures<Actions>,
      App['~types']['queries']
    >,
    State
  >
  /** Makes the pages' calls queue until every `freeze` has had its `unfreeze`. */
  freeze(this: void): void
  unfreeze(this: void): void
  /** The `context` option. */
  readonly context: Record<string, unknown>
  /** Cancels all sagas and closes all pages. Resolves when their cleanup is over and storage is written. */
  stop(this: void): Promise<void>
}

type MapOrFactory<Functions, State> = Functions | ((handle: Handle<AnyApp<State>>) => Functions)

/** What `slice` returns. */
export interface Slice<State = unknown, Actions = Signatures, Queries = Signatures> {
  /** Exists only for the type checker. */
  readonly '~slice': { state: State; actions: Actions; queries: Queries }
}

type None = Record<never, never>

export type SliceFunction = <
  State,
  Actions extends ActionMap<NoInfer<State>, SliceUpdate<NoInfer<State>>> = None,
  Queries extends QueryMap<NoInfer<State>> = None,
>(options: {
  state: State
  actions?: MapOrFactory<Actions & ActionMap<NoInfer<State>, SliceUpdate<NoInfer<State>>>, unknown>
  queries?: MapOrFactory<Queries & QueryMap<NoInfer<State>>, unknown>
}) => Slice<State, ActionSignatures<Actions>, QuerySignatures<Queries>>

type SliceMap = Record<string, Slice>
type WithSlices<State, Slices extends SliceMap> = [keyof Slices] extends [never]
  ? unknown extends State
    ? Record<string, unknown>
    : State
  : Merged<State & { [Key in keyof Slices]: Slices[Key]['~slice']['state'] }>
type Merged<Parts> = { [Key in keyof Parts]: Parts[Key] }

type SliceEntries<Slices extends SliceMap, Part extends 'actions' | 'queries'> = {
  [Key in keyof Slices & string]: {
    [Name in keyof Slices[Key]['~slice'][Part] & string]: [
      `${Key}/${Name}`,
      Slices[Key]['~slice'][Part][Name],
    ]
  }[keyof Slices[Key]['~slice'][Part] & string]
}[keyof Slices & string]
type SliceSignatures<Slices extends SliceMap, Part extends 'actions' | 'queries'> = {
  [Entry in SliceEntries<Slices, Part> as Entry[0]]: Entry[1]
}
type AllSignatures<Parts> = { [Name in keyof Parts]: Extract<Parts[Name], Signature> }

/** The options that do not change a store's types, and so may differ each time that a definition runs. */
export interface RunOptions<State> {
  /** The initial state. The first page's is merged over it, and stored state over both. */
  state?: State
  /** Dependencies for `getContext(key)` and `handle.context`. */
  context?: Record<string, unknown>
  /** A root saga. It starts once, when the state is known and before the first action. */
  start?: Action<NoInfer<State>>
  /** Keeps the state in storage: `indexedDb({ name, version })`. */
  persist?: Persistence
  /** For actions that change state in place: nothing is frozen, and every key of a patch is copied. */
  mutable?: boolean
  /** A port to serve. The default is the worker's own scope. */
  endpoint?: Endpoint
}

interface StoreOptions<
  State,
  Slices extends SliceMap,
  View,
  Queries,
  Whole = NoInfer<WithSlices<State, Slices>>,
> extends Omit<RunOptions<Whole>, 'state'> {
  /** The initial state. The first page's is merged over it, and stored state over both. */
  state?: State
  /** Parts of the state with actions and queries of their own, each made by `slice`. */
  slices?: Slices
  /** What the page gets. The rest, cloneable or not, stays in the worker. */
  view?: (state: Whole) => View
  /** Functions of the state, for the page's `query` and `watch`. */
  queries?: MapOrFactory<Queries & QueryMap<Whole>, Whole>
}

type AppOf<State, Slices extends SliceMap, View, Actions, Queries> = Typed<
  [View] extends [never] ? WithSlices<State, Slices> : View,
  AllSignatures<ActionSignatures<Actions> & SliceSignatures<Slices, 'actions'>>,
  AllSignatures<QuerySignatures<Queries> & SliceSignatures<Slices, 'queries'>>
>

/** What `defineStore` returns. Its type, like a handle's, can be the page's `App`. */
export interface Definition<App extends AnyApp = AnyApp, State = unknown> {
  /** Exists only for the type checker. */
  readonly '~types': App['~types']
  /** Exists only for the type checker. */
  readonly '~state': State
}

type Made<Kind, App extends AnyApp, State> = Kind extends 'handle'
  ? Handle<App, State>
  : Definition<App, State>

/** Where no `state` option gives the state's type, an annotation on an action's first parameter does. */
type AnnotatedState<Actions> = Actions[keyof Actions] extends (
  state: infer State,
  ...args: never[]
) => unknown
  ? State
  : unknown

type CheckedActions<Actions, State> = MapOrFactory<
  Actions & ActionMap<State> & NoInfer<WithKnownKeys<Actions, State>>,
  State
>

interface Describe<Kind> {
  <App extends AnyApp, State>(
    definition: Definition<App, State>,
    options?: RunOptions<NoInfer<State>>,
  ): Made<Kind, App, State>
  <State, Actions, Queries = None, Slices extends SliceMap = None, View = never>(
    actions: CheckedActions<Actions, NoInfer<WithSlices<State, Slices>>>,
    options: StoreOptions<State, Slices, View, Queries> & ({ state: unknown } | { slices: unknown }),
  ): Made<Kind, AppOf<State, Slices, View, Actions, Queries>, WithSlices<State, Slices>>
  <Actions extends Record<string, (...args: never[]) => unknown>, Queries = None, View = never>(
    actions: MapOrFactory<Actions, unknown> &
      NoInfer<CheckedActions<Actions, WithSlices<AnnotatedState<Actions>, None>>>,
    options?: StoreOptions<NoInfer<AnnotatedState<Actions>>, None, View, Queries> & { state?: never },
  ): Made<Kind, AppOf<AnnotatedState<Actions>, None, View, Actions, Queries>, AnnotatedState<Actions>>
}

export type RunStore = Describe<'handle'>
export type DefineStore = Describe<'definition'>
