import { createElement, type ReactNode, type ReactElement } from 'react'
import type { AnyApp, Store } from 'sidesaga'
import { useProvider } from 'sidesaga/bindings'
import { framework, SourceContext } from './framework.ts'

/** The props of `Provider`. */
export interface ProviderProps<App extends AnyApp> {
  store: Store<App>
  /** Shown in place of the children until the store is ready. A failed start goes to the nearest error boundary. */
  fallback?: ReactNode
  children?: ReactNode
}

/** Gives a store to the components below it. */
export function Provider<App extends AnyApp>(props: ProviderProps<App>): ReactElement {
  return createElement(
    SourceContext.Provider,
    useProvider(framework, props as unknown as ProviderProps<AnyApp>),
  )
}
