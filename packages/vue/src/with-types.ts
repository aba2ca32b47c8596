import type { ActionArgs, ActionName, ActionResult, AnyApp, Call, Dispatch } from 'sidesaga'
import type { QueryArgs, QueryName, QueryResult, StateOf, Store } from 'sidesaga'
import type { PathIn, ReadAt, skip, ValueAt } from 'sidesaga/bindings'
import type { MaybeRefOrGetter, Ref, WritableComputedRef } from 'vue'
import { useAction, useField, useQuery, useSelector, type ActionRefs, type QueryRefs } from './composables.ts'
import { provideStore, useDispatch, useStore } from './store.ts'

/** Each of some values, or `Other` in its place, as it is or as a ref or a getter. */
type Reactive<Values extends readonly unknown[], Other = never> = {
  [At in keyof Values]: Values[At] | Other | Readonly<Ref<Values[At] | Other>> | (() => Values[At] | Other)
}

type Segment<Given> = Given extends Readonly<Ref<infer Value>> | (() => infer Value) ? Value : Given
type PathOf<Given extends readonly unknown[]> = {
  [At in keyof Given]: Extract<Segment<Given[At]>, string | number>
}

/** The whole binding, typed for one store. */
export interface TypedBinding<App extends AnyApp> {
  provideStore: (store: Store<App>) => void
  useStore: () => Store<App>
  useDispatch: () => Dispatch<App>
  useSelector: <T>(
    selector: (state: StateOf<App>) => T,
    isEqual?: (a: T, b: T) => boolean,
  ) => Readonly<Ref<T>>
  useQuery: <Name extends QueryName<App>>(
    name: MaybeRefOrGetter<Name>,
    ...args: Reactive<QueryArgs<App, Name>, typeof skip> | [typeof skip]
  ) => QueryRefs<QueryResult<App, Name>>
  useField: <const Given extends readonly MaybeRefOrGetter<string | number>[]>(
    ...path: PathOf<Given> extends PathIn<StateOf<App>, PathOf<Given>>
      ? Given
      : Extract<Reactive<PathIn<StateOf<App>, PathOf<Given>>>, readonly unknown[]>
  ) => WritableComputedRef<ReadAt<StateOf<App>, PathOf<Given>>, ValueAt<StateOf<App>, PathOf<Given>>>
  useAction: <Name extends ActionName<App>>(
    name: MaybeRefOrGetter<Name>,
  ) => [
    run: (...args: ActionArgs<App, Name>) => Call<ActionResult<App, Name>>,
    state: ActionRefs<ActionResult<App, Name>>,
  ]
}

/** Gives the same `provideStore` and composables, typed for the store that `App` describes. */
export function withTypes<App extends AnyApp>(): TypedBinding<App> {
  const binding = { provideStore, useAction, useDispatch, useField, useQuery, useSelector, useStore }
  return binding as unknown as TypedBinding<App>
}
