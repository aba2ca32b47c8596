/** The key under which an add-on offers something to its effects, one for each store. */
export interface Service<Value> {
  /** Exists only for the type checker. */
  readonly '~value'?: Value
}

export const service = <Value>(): Service<Value> => ({})
