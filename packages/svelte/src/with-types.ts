import type { ActionArgs, ActionName, ActionResult, AnyApp, Call, Dispatch } from 'sidesaga'
import type { QueryArgs, QueryName, QueryResult, StateOf, Store } from 'sidesaga'
import type { ActionState, PathIn, QueryState, ReadAt, skip, ValueAt } from 'sidesaga/bindings'
import { useAction, useField, useQuery, useSelector, type MaybeGetter } from './runes.svelte.ts'
import { setStore, useDispatch, useStore } from './store.ts'

/** Each of some values, or `Other` in its place, as it is or as a getter. */
type Reactive<Values extends readonly unknown[], Other = never> = {
  [At in keyof Values]: MaybeGetter<Values[At] | Other>
}

type Segment<Given> = Given extends () => infer Value ? Value : Given
type PathOf<Given extends readonly unknown[]> = {
  [At in keyof Given]: Extract<Segment<Given[At]>, string | number>
}

/** What `useField` gives. A row may be missing when it is read, and must be whole when it is written. */
export interface Field<Value, Written> {
  get current(): Value
  set current(value: Written)
}

/** The whole binding, typed for one store. */
export interface TypedBinding<App extends AnyApp> {
  setStore: (store: Store<App>) => void
  useStore: () => Store<App>
  useDispatch: () => Dispatch<App>
  useSelector: <T>(
    selector: (state: StateOf<App>) => T,
    isEqual?: (a: T, b: T) => boolean,
  ) => { readonly current: T }
  useQuery: <Name extends QueryName<App>>(
    name: MaybeGetter<Name>,
    ...args: Reactive<QueryArgs<App, Name>, typeof skip> | [typeof skip]
  ) => Readonly<QueryState<QueryResult<App, Name>>>
  useField: <const Given extends readonly MaybeGetter<string | number>[]>(
    ...path: PathOf<Given> extends PathIn<StateOf<App>, PathOf<Given>>
      ? Given
      : Extract<Reactive<PathIn<StateOf<App>, PathOf<Given>>>, readonly unknown[]>
  ) => Field<ReadAt<StateOf<App>, PathOf<Given>>, ValueAt<StateOf<App>, PathOf<Given>>>
  useAction: <Name extends ActionName<App>>(
    name: MaybeGetter<Name>,
  ) => [
    run: (...args: ActionArgs<App, Name>) => Call<ActionResult<App, Name>>,
    state: Readonly<ActionState<ActionResult<App, Name>>>,
  ]
}

/** Gives the same functions, typed for the store that `App` describes. */
export function withTypes<App extends AnyApp>(): TypedBinding<App> {
  const binding = { setStore, useAction, useDispatch, useField, useQuery, useSelector, useStore }
  return binding as unknown as TypedBinding<App>
}
