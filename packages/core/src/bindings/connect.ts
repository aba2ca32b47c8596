import type { AnyApp } from '../common/app.ts'
import { shallowEqual } from '../page/shallow-equal.ts'
import type { Store } from '../page/types.ts'
import { subscribeToNothing, type Framework } from './framework.ts'
import { useSelection, useSource, useStable } from './hooks.ts'
import type { Actions, MapState } from './types.ts'

type Props = Record<string, unknown>

function toMapper(mapState: MapState<AnyApp>): (state: Props, own: Props) => object | undefined {
  if (typeof mapState === 'function') return mapState as (state: Props, own: Props) => object
  const keys = typeof mapState === 'string' ? mapState.split(',').map((key) => key.trim()) : (mapState ?? [])
  return (state) => Object.fromEntries(keys.map((key) => [key, state[key]]))
}

function bindActions(store: Store, actions: Actions<AnyApp>): Props {
  const given = (typeof actions === 'function' ? actions(store) : actions) ?? []
  const entries = Array.isArray(given) ? given.map((name: string) => [name, name]) : Object.entries(given)
  return Object.fromEntries(entries.map(([prop, action]) => [prop, store.action(action as string)]))
}

/**
 * Builds a binding's `connect`. `forwardRef` makes a component from a render function, whose props
 * include the `ref` if there is one.
 */
export function createConnect<Component extends { name?: string; displayName?: string }, Element>(
  framework: Framework,
  createElement: (component: Component, props: Props) => Element,
  forwardRef: (render: (props: Props) => Element) => Component,
): (mapState?: MapState<AnyApp>, actions?: Actions<AnyApp>) => (component: Component) => Component {
  const { useMemo } = framework
  return (mapState, actions) => (component) => {
    const map = toMapper(mapState)
    const connected = forwardRef((given) => {
      const source = useSource(framework)
      const { store } = source
      const own = useStable(framework, given, shallowEqual)
      const bound = useMemo(() => bindActions(store, actions), [store])
      const mapped = useSelection(
        framework,
        mapState ? source : { ...source, subscribe: subscribeToNothing },
        useMemo(() => (state: unknown) => map(state as Props, own), [own]),
        shallowEqual,
      )
      const props = useStable(
        framework,
        { dispatch: store.dispatch, ...own, ...bound, ...mapped },
        shallowEqual,
      )
      // Both frameworks skip a child whose element is the one from the last render.
      return useMemo(() => createElement(component, props), [props])
    })
    connected.displayName = `connect(${component.displayName ?? component.name})`
    return connected
  }
}
