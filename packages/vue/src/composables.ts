import type { Call, StoreError } from 'sidesaga'
import { copyArguments, observeAction, observeField, observeQuery, Selection } from 'sidesaga/bindings'
import type { QueryObserver } from 'sidesaga/bindings'
import { computed, shallowRef, toValue, type MaybeRefOrGetter, type Ref, type WritableComputedRef } from 'vue'
import { follow } from './follow.ts'
import { useSource } from './store.ts'

/** What `useQuery` gives. */
export interface QueryRefs<Value> {
  /** The latest value, which stays while new arguments load and after an error. */
  data: Readonly<Ref<Value | undefined>>
  /** Whether the present arguments have had no answer yet. */
  pending: Readonly<Ref<boolean>>
  /** Why the last run failed, until a run succeeds. */
  error: Readonly<Ref<StoreError | undefined>>
}

/** How a component's latest call of an action stands. */
export interface ActionRefs<Result> {
  pending: Readonly<Ref<boolean>>
  /** Why it failed. A cancellation is no failure. */
  error: Readonly<Ref<StoreError | undefined>>
  /** What it resolved to. */
  result: Readonly<Ref<Result | undefined>>
  /** Cancels it, if it is pending. */
  cancel: () => void
}

/** A read-only shallow ref of a part of the state. The selector may read props and refs. */
export function useSelector<State = unknown, T = unknown>(
  selector: (state: State) => T,
  isEqual: (a: T, b: T) => boolean = Object.is,
): Readonly<Ref<T>> {
  const source = useSource()
  return follow(source, shallowRef(new Selection<T>(source.store)), (selection, markup) =>
    selection.select(selector as (state: unknown) => T, isEqual, markup?.state),
  )
}

/** Watches a query in the worker. Arguments may be refs or getters, and the last value stays while new ones load. */
export function useQuery<Value = unknown>(
  name: MaybeRefOrGetter<string>,
  ...args: unknown[]
): QueryRefs<Value> {
  const source = useSource()
  const observer = computed((previous?: QueryObserver) =>
    observeQuery(source.store, toValue(name), copyArguments(args.map(toValue)), previous),
  )
  const state = follow(source, observer, (query, markup) => (markup ? query.serverState : query.get()))
  return {
    data: computed(() => state.value.value as Value | undefined),
    pending: computed(() => state.value.pending),
    error: computed(() => state.value.error),
  }
}

/** A ref for `v-model`, which reads a path in the state and writes it with `setIn`. Segments may be refs or getters. */
export function useField<Value = unknown>(
  ...path: MaybeRefOrGetter<string | number>[]
): WritableComputedRef<Value> {
  const source = useSource()
  const observer = computed(() => observeField(source.store, path.map(toValue)))
  const value = follow(source, observer, (field, markup) => field.get(markup?.state))
  return computed({ get: () => value.value as Value, set: (next) => void observer.value.set(next) })
}

/** A function that dispatches an action, and how this component's latest call of it stands. */
export function useAction<Result = unknown>(
  name: MaybeRefOrGetter<string>,
): [run: (...args: unknown[]) => Call<Result>, state: ActionRefs<Result>] {
  const source = useSource()
  const presentName = computed(() => toValue(name))
  const observer = computed(() => observeAction(source.store, presentName.value))
  const state = follow(source, observer, (action) => action.get())
  return [
    (...args) => observer.value.run(...args) as Call<Result>,
    {
      pending: computed(() => state.value.pending),
      error: computed(() => state.value.error),
      result: computed(() => state.value.result as Result | undefined),
      cancel: () => state.value.cancel(),
    },
  ]
}
