import { put, select, selectRoot, until } from './effects/state.ts'
import { getContext } from './effects/work.ts'
import type { TypedPut } from './typed-put.ts'
import type { Effect, Needs } from './types.ts'

/** The types that `withTypes` takes. An effect whose type is left out stays as it is without `withTypes`. */
interface Types {
  /** What `put`, `select` and `until` see: the slice's state, or outside a slice the whole state. */
  state?: unknown
  /** The whole state, for `selectRoot`. */
  root?: unknown
  /** The store's `context` option, for `getContext`. */
  context?: object
}

type TypedSelect<State, Yields> = <Value = State, Args extends unknown[] = []>(
  selector?: (state: State, ...args: Args) => Value,
  ...args: Args
) => Effect<NoInfer<Value>, Yields>

type TypedEffects<Given extends Types> = {
  put: Given extends { state: infer State } ? TypedPut<State> : typeof put
  select: Given extends { state: infer State } ? TypedSelect<State, Needs<State>> : typeof select
  until: Given extends { state: infer State } ? typeof until<State> : typeof until
  selectRoot: Given extends { root: infer Root } ? TypedSelect<Root, Needs> : typeof selectRoot
  getContext: Given extends { context: infer Context }
    ? <Key extends keyof Context & string>(key: Key) => Effect<Context[Key]>
    : typeof getContext
}

/**
 * Gives the effects that touch the state and the context, with your types. A saga in any file then needs no
 * annotations, and a mistake is an error on its own line.
 *
 * @example const { put, select, selectRoot } = withTypes<{ state: Issues; root: Root }>()
 */
export function withTypes<Given extends Types>(): TypedEffects<Given>
export function withTypes(): object {
  return { put, select, until, selectRoot, getContext }
}
