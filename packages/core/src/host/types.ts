import type { ActionArgs, ActionName, ActionResult, AnyApp, Call, Commit, QueryArgs } from '../common/app.ts'
import type { QueryName, QueryResult, Signature, Signatures, Typed } from '../common/app.ts'
import type { AName, UnlessNamed } from '../common/overloads.ts'
import type { Action, ActionMap, ActionSignatures, Brought, Checked } from './action-types.ts'
import type { QueryMap, QuerySignatures, SliceUpdate } from './action-types.ts'
import type { History, HistoryActions, HistoryQueries } from './history.ts'
import type { Persistence } from './options.ts'

/** The worker's own way into its store. Its type, `typeof app`, is the `App` that the page's types come from. */
export interface Handle<App extends AnyApp, State = App['~types']['state']> {
  /** Exists only for the type checker. */
  readonly '~types': App['~types']
  /** The whole state, whatever the `view`. */
  getState(this: void): State
  /** Commits a patch at once, or with `overwrite`, a whole state. Throws if the commit is refused. */
  setState(this: void, patch: Partial<State>, overwrite?: boolean): void
  /** Runs the action named by `type`, with this object as its argument. */
  dispatch<Name extends ActionName<App>, Initial extends string = never>(
    this: void,
    action: { type: Name; [field: string]: unknown } | AName<Initial>,
    ...none: UnlessNamed<Initial>
  ): Call<ActionResult<App, Name>>
  /** Runs an action. Inside another action, it starts after that one's synchronous part has committed. */
  dispatch<Name extends ActionName<App>>(
    this: void,
    name: Name,
    ...args: ActionArgs<App, Name>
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
    actions: MapOrFactory<Actions & NoInfer<Checked<Actions, State>>, State>,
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

/** A map that was left out is inferred as its constraint, which has every name. */
type Given<Functions> = string extends keyof Functions ? None : Functions

export type SliceFunction = <
  State,
  Actions extends ActionMap<State, SliceUpdate<State>>,
  Queries extends QueryMap<State>,
>(options: {
  state: State
  actions?: MapOrFactory<Actions & NoInfer<Checked<Actions, State, SliceUpdate<State>>>, unknown>
  queries?: MapOrFactory<Queries, unknown>
}) => Slice<State, ActionSignatures<Given<Actions>>, QuerySignatures<Given<Queries>>>

type SliceMap = Record<string, Slice>

/** While actions are being checked, what has not been inferred is `never`, and only afterwards its default. */
type Inferred<Type, Default> = [Type] extends [never] ? Default : Type
type WithSlices<State, Slices extends SliceMap> = [keyof Inferred<Slices, None>] extends [never]
  ? State
  : Merged<Inferred<State, unknown> & { [Key in keyof Slices]: Slices[Key]['~slice']['state'] }>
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
  context?: object
  /** A root saga. It starts once, when the state is known and before the first action. */
  start?: Action<NoInfer<State>>
  /** Keeps the state in storage: `indexedDb({ name, version })`. */
  persist?: Persistence
  /** For actions that change state in place: nothing is frozen, and every key of a patch is copied. */
  mutable?: boolean
}

interface StoreOptions<
  State,
  Slices extends SliceMap,
  View,
  Queries,
  Undo,
  Whole = NoInfer<WithSlices<State, Slices>>,
> extends Omit<RunOptions<Whole>, 'state'> {
  /** The initial state. The first page's is merged over it, and stored state over both. */
  state?: State
  /** Parts of the state with actions and queries of their own, each made by `slice`. */
  slices?: Slices
  /** What the page gets. The rest, cloneable or not, stays in the worker. */
  view?: (state: Whole) => View
  /** Functions of the state, for the page's `query` and `watch`. */
  queries?: MapOrFactory<Queries, Whole>
  /** Adds undo and redo: `undoHistory({ keys })`. */
  history?: Undo
}

type With<Option, Added> = [Option] extends [undefined] ? unknown : Added

type AppOf<
  State,
  Slices extends SliceMap,
  View,
  Actions,
  Queries,
  Undo,
  Own = ActionSignatures<Actions> & SliceSignatures<Slices, 'actions'>,
> = Typed<
  [View] extends [never] ? State : View,
  AllSignatures<Own & Brought<Own, 'actions'> & With<Undo, HistoryActions>>,
  AllSignatures<
    QuerySignatures<Given<Queries>> &
      SliceSignatures<Slices, 'queries'> &
      Brought<Own, 'queries'> &
      With<Undo, HistoryQueries>
  >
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

/** Where no option gives the state's type, an annotation on an action's first parameter may. */
type StateFrom<State, Slices extends SliceMap, Actions> =
  IsUntyped<State, Slices> extends true
    ? [Actions[keyof Actions]] extends [(state: infer Annotated, ...args: never) => unknown]
      ? Annotated
      : unknown
    : WithSlices<State, Slices>

type IsUntyped<State, Slices> = [unknown, keyof Slices] extends [State, never] ? true : false

type ActionsFor<State, Slices extends SliceMap, Actions> =
  IsUntyped<State, Slices> extends true ? unknown : Checked<Actions, WithSlices<State, Slices>>

/**
 * A function that takes a store's actions and options, with `MoreOptions`, and makes a handle or a definition. One
 * signature serves maps and definitions, since a failed overload would fix the actions' types for the next.
 */
export type Describe<Kind extends 'handle' | 'definition', MoreOptions> = <
  State,
  Actions extends ActionMap<WithSlices<State, Slices>>,
  Queries extends QueryMap<WithSlices<State, Slices>>,
  Slices extends SliceMap = None,
  View = never,
  Defined extends AnyApp = never,
  Undo extends History | undefined = undefined,
>(
  actions:
    | Definition<Defined, State>
    | MapOrFactory<Actions & NoInfer<ActionsFor<State, Slices, Actions>>, NoInfer<WithSlices<State, Slices>>>,
  options?: StoreOptions<State, Slices, View, Queries, Undo> & MoreOptions,
) => [Defined] extends [never]
  ? Made<
      Kind,
      AppOf<StateFrom<State, Slices, Actions>, Slices, View, Actions, Queries, Undo>,
      StateFrom<State, Slices, Actions>
    >
  : Made<Kind, Defined, State>
