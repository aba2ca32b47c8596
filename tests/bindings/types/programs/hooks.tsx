import { shallowEqual, type AnyApp, type Store } from 'sidesaga'
import * as untyped from '#binding'
import { is, type App, type State } from './app.ts'

const { Provider, useDispatch, useQuery, useSelector, useStore, useSuspenseQuery } = untyped.withTypes<App>()

declare const store: Store<App>
declare const otherStore: Store<AnyApp<{ other: true }>>

export const providers = [
  <Provider store={store} fallback={<p />}>
    <p />
    <p />
  </Provider>,
  <untyped.Provider store={store} />,
  <untyped.Provider store={otherStore} />,
  // @ts-expect-error: another application's store
  <Provider store={otherStore} />,
  // @ts-expect-error: no store
  <Provider />,
]

export function useTyped(): void {
  is<number>()(useSelector((state) => state.count))
  is<string[]>()(useSelector((state) => state.names.slice(1), shallowEqual))
  // @ts-expect-error: no such key
  useSelector((state) => state.cuont)

  is<State>()(useStore().getState())
  void useDispatch()('add', 1)
  // @ts-expect-error: no such action
  void useDispatch()('ad', 1)
  // @ts-expect-error: a wrong argument
  void useDispatch()('add', '1')

  is<string[] | undefined>()(useQuery('find', 'a').value)
  // @ts-expect-error: no such query
  useQuery('fnid', 'a')
  // @ts-expect-error: a missing argument
  useQuery('find')

  is<string[] | undefined>()(useQuery('find', untyped.skip).value)
  is<string[] | undefined>()(useQuery('find', store.status === 'ready' ? 'a' : untyped.skip).value)
  // @ts-expect-error: another symbol
  useQuery('find', Symbol('skip'))

  is<string[]>()(useSuspenseQuery('find', 'a'))
  // @ts-expect-error: a wrong argument
  useSuspenseQuery('find', 1)
  // @ts-expect-error: there would be no value to give
  useSuspenseQuery('find', untyped.skip)
}

export function useUntyped(): void {
  is<number>()(untyped.useSelector((state: State) => state.count))
  is<unknown>()(untyped.useQuery('anything', 1).value)
  is<unknown>()(untyped.useSuspenseQuery('anything', 1))
  is<State>()(untyped.useStore<App>().getState())
  void untyped.useDispatch()('anything', 1)
}
