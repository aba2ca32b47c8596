import type { Call } from 'sidesaga'
import { copyArguments, observeAction, observeField, observeQuery, Selection } from 'sidesaga/bindings'
import type { ActionState, Observer, QueryObserver, QueryState } from 'sidesaga/bindings'
import { untrack } from 'svelte'
import { useStore } from './store.ts'

/** A value, or a function that gives its present one. */
export type MaybeGetter<Value> = Value | (() => Value)

const toValue = <Value>(given: MaybeGetter<Value>): Value =>
  typeof given === 'function' ? (given as () => Value)() : given

/** Returns a getter of what `read` gives, which follows the present observer while the component lasts. A server runs no effect. */
function follow<Followed extends Pick<Observer<unknown>, 'subscribe'>, Value>(
  getObserver: () => Followed,
  read: (observer: Followed) => Value,
): () => Value {
  let news = $state.raw({})
  $effect.pre(() => {
    const observer = getObserver()
    return untrack(() => observer.subscribe(() => untrack(() => (news = {}))))
  })
  const value = $derived(news && read(getObserver()))
  return () => value
}

/** A part of the state, as `current`. The selector may read props and other state. */
export function useSelector<State = unknown, T = unknown>(
  selector: (state: State) => T,
  isEqual: (a: T, b: T) => boolean = Object.is,
): { readonly current: T } {
  const selection = new Selection<T>(useStore())
  const get = follow(
    () => selection,
    () => selection.select(selector as (state: unknown) => T, isEqual),
  )
  return {
    get current() {
      return get()
    },
  }
}

/** Watches a query in the worker. Arguments may be getters, and the last value stays while new ones load. */
export function useQuery<Value = unknown>(
  name: MaybeGetter<string>,
  ...args: unknown[]
): Readonly<QueryState<Value>> {
  const store = useStore()
  let previous: QueryObserver | undefined
  const observer = $derived(
    (previous = observeQuery(store, toValue(name), copyArguments(args.map(toValue)), previous)),
  )
  const get = follow(
    () => observer,
    (query) => query.get(),
  )
  const { value, pending, error } = $derived(get())
  return {
    get value() {
      return value as Value | undefined
    },
    get pending() {
      return pending
    },
    get error() {
      return error
    },
  }
}

/** For `bind:value`: `current` reads a path in the state, and writes it with `setIn`. Segments may be getters. */
export function useField<Value = unknown>(...path: MaybeGetter<string | number>[]): { current: Value } {
  const store = useStore()
  const observer = $derived(observeField(store, path.map(toValue)))
  const get = follow(
    () => observer,
    (field) => field.get(),
  )
  return {
    get current() {
      return get() as Value
    },
    set current(value) {
      void observer.set(value)
    },
  }
}

/** A function that dispatches an action, and how this component's latest call of it stands. */
export function useAction<Result = unknown>(
  name: MaybeGetter<string>,
): [run: (...args: unknown[]) => Call<Result>, state: Readonly<ActionState<Result>>] {
  const store = useStore()
  const presentName = $derived(toValue(name))
  const observer = $derived(observeAction(store, presentName))
  const get = follow(
    () => observer,
    (action) => action.get(),
  )
  const { pending, error, result } = $derived(get())
  return [
    (...args) => untrack(() => observer).run(...args) as Call<Result>,
    {
      get pending() {
        return pending
      },
      get error() {
        return error
      },
      get result() {
        return result as Result | undefined
      },
      cancel: () => get().cancel(),
    },
  ]
}
