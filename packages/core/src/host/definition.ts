import type { Functions, HostOptions } from './options.ts'

/** A store's description, which any number of hosts can run. */
export class Definition {
  readonly options: HostOptions

  constructor(options: HostOptions) {
    this.options = options
  }
}

/** The options for one host: a definition's own or a bare map of actions, overridden by `overrides`. */
export function optionsOf(definition: unknown, overrides: object = {}): HostOptions {
  if (Object(definition) !== definition)
    throw new TypeError('A store needs a map of actions, or a definition.')
  const own = definition instanceof Definition ? definition.options : { actions: definition as Functions }
  return {
    ...own,
    ...Object.fromEntries(Object.entries(overrides).filter(([, value]) => value !== undefined)),
  }
}
