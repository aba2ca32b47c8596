import type { Replacement } from '../common/replace.ts'

/** What an effect asks of its store's state. It exists only for the type checker. */
export interface Needs<State = unknown, Patch = never, Keys = never> {
  readonly '~needs'?: { reads: (state: State) => void; patch: Patch; keys: Keys }
}

/**
 * A plain description of something for the runtime to do. `yield effect` and `yield* effect` both do it, and
 * `yield*` gives a `Result` of the right type.
 */
export type Effect<Result, Yields = Needs> = Yields & Description & Delegation<Result, Yields>

type Description = {
  readonly type: string
  readonly args: readonly unknown[]
}

/** Apart from the rest, so that a selector's state can be inferred from the saga around it. */
type Delegation<Result, Yields> = {
  [Symbol.iterator](): Iterator<Yields, Result>
}

/** A running saga, as `fork` and `spawn` give it. */
export interface Task<Result = unknown> {
  isRunning(): boolean
  isCancelled(): boolean
  /** What it returned, once it has ended normally. */
  result(): Result | undefined
  cancel(): void
}

/** A dispatched action, as `take` gives it. */
export interface Taken<Args extends unknown[] = unknown[]> {
  action: string
  args: Args
}

/** What the runtime hands back for a yielded value. */
export type ResultOf<Yielded> = Yielded extends {
  type: string
  [Symbol.iterator](): Iterator<unknown, infer Result>
}
  ? Result
  : Yielded extends Generator<unknown, infer Result, never> | AsyncGenerator<unknown, infer Result, never>
    ? Returned<Result>
    : Awaited<Yielded>

/** A saga that returns a `put` commits it, and has no result. A channel is an effect too, but is given back. */
export type Returned<Result> = Result extends { type: string; '~needs'?: unknown; args: unknown }
  ? Result extends { close(): void }
    ? Result
    : undefined
  : Result

/** The effect of calling a function that returns `Result`. */
export type Called<Result> = Effect<ResultOf<Result>, NeedsOf<Result>>

/** The effect of starting a task with a function that returns `Result`. */
export type Started<Result> = Effect<Task<ResultOf<Result>>, NeedsOf<Result>>

/** A function, with the object that is its `this`. */
export type Method<Owner, Args extends unknown[], Result> = readonly [
  Owner,
  (this: Owner, ...args: Args) => Result,
]

export type MethodName<Owner> = {
  [Name in keyof Owner]-?: Owner[Name] extends (...args: never) => unknown ? Name : never
}[keyof Owner]

export type MethodArgs<Owner, Name extends keyof Owner> = Owner[Name] extends (...args: infer Args) => unknown
  ? Args
  : never

export type MethodResult<Owner, Name extends keyof Owner> = Owner[Name] extends (
  ...args: never
) => infer Result
  ? Result
  : never

/** What an action comes to in the end: a promise and a function give way to their own results. */
export type Final<Result> = Unwrapped<Unwrapped<Unwrapped<0 extends 1 & Result ? unknown : Result>>>
type Unwrapped<Result> = Result extends PromiseLike<infer Inner> | ((state: never) => infer Inner)
  ? Inner
  : Result

export type AnyGenerator = Generator<unknown, unknown, never> | AsyncGenerator<unknown, unknown, never>

/** What a call of an action that returns `Result` gives. Only a saga has a result; any other action's is a patch. */
export type DispatchResult<Result, Last = Final<Result>> = Last extends AnyGenerator
  ? ResultOf<Last>
  : undefined

/** What a yielded value asks of the state, itself or through the effects inside it. */
export type NeedsOf<Yielded> = Yielded extends
  Generator<infer Inner, unknown, never> | AsyncGenerator<infer Inner, unknown, never>
  ? OwnNeeds<Inner>
  : OwnNeeds<Yielded>

type OwnNeeds<Yielded> = Yielded extends unknown
  ? '~needs' extends keyof Yielded
    ? Pick<Yielded, '~needs'>
    : Needs
  : never

/** Lets the literal types and read-only arrays that `put` infers stand for the state's own types. */
export type Loose<Value> = unknown extends Value
  ? Value
  : Value extends
        ((...args: never[]) => unknown) | Date | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>
    ? Value
    : { readonly [Key in keyof Value]: Loose<Value[Key]> }

/** The keys that a patch names. */
export type KeysOf<Patch> = Patch extends
  Replacement<unknown> | readonly unknown[] | ReadonlyMap<unknown, unknown>
  ? never
  : Patch extends ReadonlySet<unknown> | Date
    ? never
    : Patch extends object
      ? keyof Patch
      : never

export type AllKeys<State> = State extends unknown ? keyof State : never

export type Primitive = string | number | bigint | boolean | symbol | null | undefined

/** The values that a slice takes whole, where a plain object would be merged. */
export type Unmerged = Iterable<unknown> | Date | Primitive
