import type { AnyApp } from '../common/app.ts'
import { Selection } from '../observers/selection.ts'
import type { Store } from '../page/types.ts'
import { subscribeToNothing, useSource, type Framework } from './framework.ts'
import { useObserved } from './hooks.ts'
import type { Actions, MapState } from './types.ts'

type Props = Record<string, unknown>

const sameProps = (a: Props, b: Props): boolean =>
  Object.keys({ ...a, ...b }).every((key) => key in a === key in b && Object.is(a[key], b[key]))

/** Makes a prop for each of some names, or for each entry of a map from prop to name. */
function toProps(names: string | object | null | undefined, toValue: (name: string) => unknown): Props {
  const props: Props = {}
  const given = (typeof names === 'string' ? names.match(/[^\s,]+/g) : names) as Record<string, string>
  for (const key in given) props[Array.isArray(given) ? given[key] : key] = toValue(given[key])
  return props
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
    const bind = (store: Store): Props =>
      toProps(typeof actions === 'function' ? actions(store) : actions, store.action)
    const map = (state: unknown, own: Props): object =>
      typeof mapState === 'function'
        ? mapState(state, own as never)
        : toProps(mapState, (key) => (state as Props)[key])

    const connected = forwardRef((given) => {
      const source = useSource(framework)
      const { store } = source
      const last = useMemo(() => ({ own: given }), [])
      if (!sameProps(last.own, given)) last.own = given
      const { own } = last
      const bound = useMemo(() => bind(store), [store])
      const selection = useMemo(() => new Selection<Props>(store), [store])
      const observer = useMemo(() => {
        const toAllProps = (state: unknown): Props => ({
          dispatch: store.dispatch,
          ...own,
          ...bound,
          ...map(state, own),
        })
        const { get, subscribe } = selection.observe(toAllProps, sameProps, own)
        return { get, subscribe: mapState ? subscribe : subscribeToNothing }
      }, [selection, own])
      const props = useObserved(framework, source, observer)
      // Both frameworks skip a child whose element is the one from the last render.
      return useMemo(() => createElement(component, props), [props])
    })
    connected.displayName = `connect(${component.displayName ?? component.name})`
    return connected
  }
}
