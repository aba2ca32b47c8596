import type { AnyApp } from '../common/app.ts'
import type { Store } from '../page/types.ts'
import type { Framework, Subscribe } from './framework.ts'
import { keep, useLast, useSelection, useSource } from './hooks.ts'
import type { Actions, MapState } from './types.ts'

type Props = Record<string, unknown>

const subscribeToNothing: Subscribe = () => () => {}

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
  const [useMemo] = framework
  return (mapState, actions) => (component) => {
    const bind = (store: Store): Props =>
      toProps(typeof actions === 'function' ? actions(store) : actions, store.action)
    const map = (state: unknown, own: Props): object =>
      typeof mapState === 'function'
        ? mapState(state, own as never)
        : toProps(mapState, (key) => (state as Props)[key])

    const connected = forwardRef((given) => {
      const [store, getServerState, subscribe] = useSource(framework)
      const own = keep(useLast<Props>(framework), given, sameProps)
      const bound = useMemo(() => bind(store), [store])
      const props = useSelection(
        framework,
        [store, getServerState, mapState ? subscribe : subscribeToNothing],
        (state) => ({ dispatch: store.dispatch, ...own, ...bound, ...map(state, own) }),
        sameProps,
        [store, own],
        own,
      )
      // Both frameworks skip a child whose element is the one from the last render.
      return useMemo(() => createElement(component, props), [props])
    })
    connected.displayName = `connect(${component.displayName ?? component.name})`
    return connected
  }
}
