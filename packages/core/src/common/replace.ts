/** A registered symbol, so that a second copy of this package makes replacements that the first understands. */
const REPLACEMENT: unique symbol = /* @__PURE__ */ Symbol.for('sidesaga.replacement')

/** What `replace` returns. */
export class Replacement<State> {
  readonly #state: State

  constructor(state: State) {
    this.#state = state
  }

  get state(): State {
    return this.#state
  }

  /** @internal */
  get [REPLACEMENT](): true {
    return true
  }
}

export const isReplacement = (value: unknown): value is Replacement<unknown> =>
  !!(value as Replacement<unknown> | undefined)?.[REPLACEMENT]

/**
 * Commits `state` as the whole state, or the whole slice, instead of merging it. This is how a top-level key is
 * deleted. Return it from an action, or give it to `put`.
 */
export const replace = <const State>(state: State): Replacement<State> => new Replacement(state)
