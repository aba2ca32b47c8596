import type { Functions, HostOptions } from './options.ts'

/** A registered symbol, so that a second copy of this package makes definitions that the first understands. */
const OPTIONS: unique symbol = /* @__PURE__ */ Symbol.for('sidesaga.definition')

/** A store's description, which any number of hosts can run. */
export class Definition {
  readonly [OPTIONS]: HostOptions

  constructor(options: HostOptions) {
    this[OPTIONS] = options
  }
}

/** The options for one host: a definition's own or a bare map of actions, overridden by `overrides`. */
export function optionsOf(definition: unknown, overrides: object = {}): HostOptions {
  if (Object(definition) !== definition)
    throw new TypeError('A store needs a map of actions, or a definition.')
  const own = (definition as Partial<Definition>)[OPTIONS] ?? { actions: definition as Functions }
  return {
    ...own,
    ...Object.fromEntries(Object.entries(overrides).filter(([, value]) => value !== undefined)),
  }
}
