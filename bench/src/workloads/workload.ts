/** Every state carries the number of its last step, which tells the page that an update has arrived. */
export interface Stepped {
  step: number
}

/** The smallest hand-written message for one kind of change. It is what the floor sends. */
export interface Wire<State, Piece> {
  /** In the worker: one message for each piece. */
  encode(next: State, previous: State, step: number): Piece[]
  /** On the page, once every piece has arrived. */
  decode(state: State, pieces: Piece[], step: number): Partial<State>
}

/** A state and a deterministic change to it, the same for every contender. */
export interface Workload<State = object, Piece = unknown> {
  initial(size: number): State
  reduce(state: State, step: number, size: number): Partial<State>
  /**
   * The same change made in place, for coaction's drafts. A change that shifts rows has none: the draft
   * records a patch for every row, which is several times slower than replacing the list.
   */
  mutate?(draft: State, step: number): void
  wire?: Wire<State, Piece>
  /** What the page is given in place of the state. Only sidesaga runs such a workload. */
  view?(state: State): Partial<State>
  /** Parts of the page's state that each step makes anew, by key. Those that stay equal must keep their identity. */
  rebuilt?(state: State): [key: unknown, part: unknown][]
  /** How one operation is issued. The default is one round trip, with one dispatch of one commit. */
  pace?: { trips?: number; dispatches?: number; commits?: number; untimedSteps?: number }
}

/** Infers a workload's types from its `initial` and `wire`. */
export const workload = <State, Piece>(definition: Workload<State, Piece>): Workload<State, Piece> =>
  definition
