import type { ActionOutcome, SliceUpdate, Update } from '../host/action-types.ts'
import type { ActionFunction } from '../saga/run.ts'
import type { AllKeys, Needs, Primitive } from '../saga/types.ts'

/** A resource cannot tell whether it will lie in a slice. */
type Commits<State> = Update<State> | SliceUpdate<State>

/** What a saga of a store with this state may yield. */
export type Yieldable<State> = Primitive | (object & Needs<State, Commits<State>, AllKeys<State>>)

/** Unless it is a saga and nothing else, its selectors get no state. `DurableSaga` says what the second signature is for. */
export type SagaLoad<State, Args extends unknown[], Yields> = ((
  state: State,
  ...args: Args
) =>
  | Generator<Yields | (object & Needs<State, unknown, NoInfer<AllKeys<State>>>), unknown, never>
  | AsyncGenerator<Yields, unknown, never>) &
  ((state: State, ...args: [never, never, never, never, never, never, never, never]) => unknown)

/** An action of any kind. */
export type Work<State, Args extends unknown[]> = (
  state: State,
  ...args: Args
) => NoInfer<ActionOutcome<State, Commits<State> | void, unknown>>

/** A resource's arguments are those of whichever function takes more. The `infer` keeps them from flowing back. */
export type Longer<LoadArgs, ReadArgs extends unknown[]> = LoadArgs extends infer Args extends unknown[]
  ? ((...args: Args) => void) extends (...args: ReadArgs) => void
    ? ReadArgs
    : Args
  : never

/** The options of `resource`. */
export interface ResourceOptions<State, Load, ReadArgs extends unknown[], Value> {
  /** An action that fetches the data, and puts it into the state. It may never end, as when it follows a socket. */
  load: Load
  /** Finds the data in the state. While it gives `undefined`, a load makes the query wait. */
  read: (state: State, ...args: ReadArgs) => Value
  /** An action that removes the data from the state, once nobody has asked for it for `keep` milliseconds. */
  forget?: Work<State, ReadArgs>
  /** For so many milliseconds after a load, a new watch does not load again. The default is 0. */
  maxAge?: number
  /** The default is five minutes. */
  keep?: number
}

/** The options as the add-on sees them. */
export interface Settings {
  load: ActionFunction
  read: ActionFunction
  forget?: ActionFunction
  maxAge: number
  keep: number
}

/** What `resource` returns. */
export type ResourceFunction = ActionFunction & { resource?: Settings }
