/** The arguments and the result of one action or query. */
export interface Signature {
  args: unknown[]
  result: unknown
}

export type Signatures = Record<string, Signature>

/** Carries a store's types from the worker's file to the page. */
export interface Typed<State, Actions, Queries> {
  /** Exists only for the type checker. */
  readonly '~types': { state: State; actions: Actions; queries: Queries }
}

/** Any store: its state is `State`, and every action and query name compiles. */
export type AnyApp<State = unknown> = Typed<State, Signatures, Signatures>

/** The state that the page sees: the worker's state, or its view. */
export type StateOf<App extends AnyApp> = App['~types']['state']

// With `Extract`, a compiler's error lists the names. With `& string`, it prints the whole type of the app.

/** The names of a store's actions. */
export type ActionName<App extends AnyApp> = Extract<keyof App['~types']['actions'], string>

/** What to pass to an action after its name. */
export type ActionArgs<
  App extends AnyApp,
  Name extends ActionName<App>,
> = App['~types']['actions'][Name]['args']

/** What the dispatch of an action resolves to. */
export type ActionResult<
  App extends AnyApp,
  Name extends ActionName<App>,
> = App['~types']['actions'][Name]['result']

/** The names of a store's queries. */
export type QueryName<App extends AnyApp> = Extract<keyof App['~types']['queries'], string>

/** What to pass to a query after its name. */
export type QueryArgs<
  App extends AnyApp,
  Name extends QueryName<App>,
> = App['~types']['queries'][Name]['args']

/** A query's value. */
export type QueryResult<
  App extends AnyApp,
  Name extends QueryName<App>,
> = App['~types']['queries'][Name]['result']

/** The promise of a dispatch. */
export interface Call<Result> extends Promise<Result> {
  /** Cancels the action. The promise rejects with `CANCELLED` once its `finally` blocks have ended. */
  cancel: () => void
}

/** What a `subscribe` listener gets. */
export interface Commit<State> {
  state: State
  /** The name of the action that made the commit, or `null` before the first. */
  action: string | null
}
