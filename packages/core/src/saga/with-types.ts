import type { Replacement } from '../common/replace.ts'
import { put, select, selectRoot, until } from './effects/state.ts'
import { getContext } from './effects/work.ts'
import type { Effect, KeysOf, Loose, Needs } from './types.ts'

/** The types that `withTypes` takes. An effect whose type is left out stays as it is without `withTypes`. */
interface Types {
  /** What `put`, `select` and `until` see: the slice's state, or outside a slice the whole state. */
  state?: unknown
  /** The whole state, for `selectRoot`. */
  root?: unknown
  /** The store's `context` option, for `getContext`. */
  context?: object
}

type Primitive = string | number | bigint | boolean | symbol | null | undefined

/** An object is patched, and any other value of a slice is replaced. */
type Change<State> = State extends Iterable<unknown> | Date | Primitive ? Loose<State> : Partial<Loose<State>>

type AllKeys<State> = State extends unknown ? keyof State : never

/** TypeScript lets a function return more keys than its type has, so a misspelt one needs this check. */
type OnlyKnownKeys<Patch, State, Unknown = Exclude<KeysOf<Patch>, AllKeys<State>>> = [Unknown] extends [never]
  ? unknown
  : string extends AllKeys<State>
    ? unknown
    : { unknownKey: Unknown }

/** One signature for patches and updaters, since an error against overloads repeats itself for each. */
type TypedPut<State> = <Patch extends Change<State> | Replacement<Loose<State>> | undefined = never>(
  patch:
    | Change<State>
    | Replacement<Loose<State>>
    | undefined
    | (((state: State) => Patch) & NoInfer<OnlyKnownKeys<Patch, State>>),
) => Effect<void, Needs<State>>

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
