import type { AnyApp } from 'sidesaga'
import type { Hooks } from 'sidesaga/bindings'
import { connect, type Connect } from './connect.ts'
import { useAction, useField } from './forms.ts'
import { useDispatch, useQuery, useSelector, useStore, useSuspenseQuery } from './hooks.ts'
import { Provider, type ProviderProps } from './provider.ts'

/** The whole binding, typed for one store. */
export interface TypedBinding<App extends AnyApp> extends Hooks<App> {
  Provider: (props: ProviderProps<App>) => ReturnType<typeof Provider>
  connect: Connect<App>
}

/** Gives the same `Provider`, `connect` and hooks, typed for the store that `App` describes. */
export function withTypes<App extends AnyApp>(): TypedBinding<App> {
  return {
    Provider,
    connect,
    useAction,
    useDispatch,
    useField,
    useQuery,
    useSelector,
    useStore,
    useSuspenseQuery,
  } as unknown as TypedBinding<App>
}
