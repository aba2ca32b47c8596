import type { Replacement } from '../common/replace.ts'
import type { AllKeys, AnyGenerator, DispatchResult, Final, KeysOf, Loose } from '../saga/types.ts'
import type { Needs, Primitive, Unmerged } from '../saga/types.ts'

/* What an action may be, and what its signature on the page is. */

/** Without these exclusions, a generator or a promise would pass for a patch and hide its mistakes. */
type Patch<State> = Partial<Loose<State>> & {
  [Symbol.iterator]?: never
  [Symbol.asyncIterator]?: never
  then?: never
}

/** What the whole state takes as a commit. */
export type Update<State> = Patch<State> | Replacement<Loose<State>> | undefined | null | false

/** What a slice takes as a commit. */
export type SliceUpdate<State> =
  (State extends Unmerged ? Loose<State> : Patch<State>) | Replacement<Loose<State>> | undefined

/** What a saga may yield or return: anything, but an effect only if it fits the state. */
type Yieldable<State, Commits> = Primitive | void | (object & Needs<State, Commits, AllKeys<State>>)

export type ActionOutcome<State, Commits, Returns> =
  | Commits
  | PromiseLike<ActionOutcome<State, Commits, Returns>>
  | ((state: State) => ActionOutcome<State, Commits, Returns>)
  | Generator<Yieldable<State, Commits>, Returns, never>
  | AsyncGenerator<Yieldable<State, Commits>, Returns, never>

/** An action of a store with this state. */
export type Action<State, Commits = Update<State>, Returns = unknown> = (
  state: State,
  ...args: never[]
) => ActionOutcome<State, Commits | void, Returns>

/**
 * An action with no parameters is checked before the state's type is known, which would widen the `'done'` in its
 * patch to `string`. Expecting a literal everywhere keeps it.
 */
type Literal = '' | 0 | true | readonly Literal[] | { readonly [key: string]: Literal }

/**
 * Gives actions the types of their parameters, and of those in the selectors that they pass to effects. A `void` here
 * would stop the latter, so this takes any function and leaves refusing to `Checked`.
 */
export type ActionMap<State, Commits = Update<State>> = Record<
  string,
  Expected<State, Commits> | CallableFunction
>

/**
 * The second signature changes nothing for a function that is written here. It is for Immer's curried `produce`, which
 * would otherwise take this type for its result, and lose the parameters of its recipe.
 */
interface Expected<State, Commits> {
  (state: State, ...args: never[]): ActionOutcome<State, Commits | Literal, unknown>
  (state: State, ...args: never[]): unknown
}

/** Asks nothing more of right actions. As a condition, it stays out of the inference of their parameters. */
export type Checked<Actions, State, Commits = Update<State>> =
  Actions extends Corrected<Actions, State, Commits> ? unknown : Corrected<Actions, State, Commits>

/** For each wrong action, the type that it should have had. */
type Corrected<Actions, State, Commits> = {
  [Name in keyof Actions]: string extends Name
    ? unknown
    : Actions[Name] extends Action<State, Commits, Returns<Actions[Name], State, Commits>>
      ? WithKnownKeys<Exclude<ReturnedKeys<ReturnOf<Actions[Name]>>, AllKeys<State>>>
      : Action<State, Commits, Yieldable<State, Commits>> & { wrongResult: ReturnOf<Actions[Name]> }
}

/** A saga that returns `unknown` has no `put` there to check. */
type Returns<Fn, State, Commits> =
  unknown extends DispatchResult<ReturnOf<Fn>> ? unknown : Yieldable<State, Commits>

/** TypeScript lets a function return more keys than its type has, so a misspelt one needs this check. */
type WithKnownKeys<Unknown> = string extends Unknown
  ? unknown
  : [Unknown] extends [never]
    ? unknown
    : { unknownKey: Unknown }

/** The keys of the patches that an action returns. A saga's are checked in its `put`s. */
type ReturnedKeys<Result> = KeysOf<Exclude<Final<Result>, AnyGenerator>>

type ArgsOf<Fn> = Fn extends (state: never, ...args: infer Args) => unknown ? Args : never
type ReturnOf<Fn> = Fn extends (...args: never) => infer Result ? Result : never

export type QueryMap<State> = Record<string, (state: State, ...args: never[]) => unknown>

/** The arguments and results of a map of actions, as the page sees them. */
export type ActionSignatures<Actions> = {
  [Name in keyof Actions]: SignatureOf<ArgsOf<Actions[Name]>, ReturnOf<Actions[Name]>>
}

/** An action whose add-on has actions and queries of its own says so in `'~brings'`, on what it returns. */
type SignatureOf<Args, Result> = 0 extends 1 & Result
  ? { args: Args; result: DispatchResult<Result> }
  : [Result] extends [never]
    ? { args: Args; result: DispatchResult<Result> }
    : [Result] extends [{ '~brings': infer Names }]
      ? { args: Args; result: DispatchResult<Result>; brings: Names }
      : { args: Args; result: DispatchResult<Result> }

type Bringers<Signatures> = {
  [Name in keyof Signatures as Signatures[Name] extends { brings: unknown } ? Name : never]: Signatures[Name]
}

/** The signatures of the actions or queries that these actions bring. Those may depend on `by`, which has their bringers. */
export type Brought<Signatures, Part extends 'actions' | 'queries', By = Bringers<Signatures>> = [
  keyof By,
] extends [never]
  ? unknown
  : By[keyof By] extends { brings: infer Names extends Record<Part, unknown> }
    ? (Names & { by: By })[Part]
    : unknown

/** The arguments and values of a map of queries. */
export type QuerySignatures<Queries> = {
  [Name in keyof Queries]: { args: ArgsOf<Queries[Name]>; result: Awaited<ReturnOf<Queries[Name]>> }
}
