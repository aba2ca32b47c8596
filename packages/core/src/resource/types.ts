import type { Action, Checked, SliceUpdate, Update } from '../host/action-types.ts'
import type { ActionFunction } from '../saga/run.ts'
import type { Needs } from '../saga/types.ts'

/** A resource cannot tell whether it will lie in a slice. */
type Commits<State> = Update<State> | SliceUpdate<State>

/** Gives the selectors in a saga their state, as `DurableSaga` does, and leaves refusing to `Checked`. */
type Expected<State> =
  | (((
      state: State,
      ...args: never[]
    ) => Generator<object & Needs<State, unknown, PropertyKey>, unknown, never>) &
      ((state: State, ...args: [never, never, never, never, never, never, never, never]) => unknown))
  | CallableFunction

/** A resource's arguments are those of whichever function takes more. */
export type ArgsOf<Load, ReadArgs extends unknown[]> = Load extends (
  state: never,
  ...args: ReadArgs
) => unknown
  ? ReadArgs
  : Load extends (state: never, ...args: infer LoadArgs) => unknown
    ? LoadArgs
    : never

/** The options of `resource`. */
export type ResourceOptions<State, Load, ReadArgs extends unknown[], Value> = {
  /** An action that fetches the data, and puts it into the state. It may never end, as when it follows a socket. */
  load: Load & Expected<State>
  /** Finds the data in the state. While it gives `undefined`, a load makes the query wait. */
  read: (state: State, ...args: ReadArgs) => Value
  /** An action that removes the data from the state, once nobody has asked for it for `keep` milliseconds. */
  forget?: NoInfer<
    (state: State, ...args: ArgsOf<Load, ReadArgs>) => ReturnType<Action<State, Commits<State>>>
  >
  /** For so many milliseconds after a load, a new watch does not load again. The default is 0. */
  maxAge?: number
  /** The default is five minutes. */
  keep?: number
} & NoInfer<Checked<{ load: Load }, State, Commits<State>>>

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
