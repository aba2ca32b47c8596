/** What `replace` returns. */
export class Replacement<State> {
  readonly #state: State

  constructor(state: State) {
    this.#state = state
  }

  get state(): State {
    return this.#state
  }
}

/**
 * Commits `state` as the whole state, or the whole slice, instead of merging it. This is how a top-level key is
 * deleted. Return it from an action, or give it to `put`.
 */
export const replace = <const State>(state: State): Replacement<State> => new Replacement(state)
