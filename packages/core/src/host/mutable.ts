/** What tells a cache on this thread whether the objects that it is given may have changed in place. */
export const mutation = {
  /** How many stores with `mutable` are running. */
  stores: 0,
  /** True during a query of a store without `mutable`. Elsewhere, there is no telling whose data a caller has. */
  isRuledOut: false,
}

export const mayChangeInPlace = (): boolean => mutation.stores > 0 && !mutation.isRuledOut
