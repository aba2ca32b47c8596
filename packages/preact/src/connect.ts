import { createElement, options, type ComponentType, type FunctionComponent, type VNode } from 'preact'
import type { AnyApp } from 'sidesaga'
import {
  createConnect,
  type Actions,
  type ConnectedProps,
  type Fits,
  type Injected,
  type MapState,
  type OwnProps,
} from 'sidesaga/bindings'
import { framework } from './framework.ts'

/** Wraps a component whose props accept `Given`, and leaves the rest of its props to the parent. */
type Enhancer<Given, Own> = <Props = Given & Own>(
  component: ComponentType<Props> & Fits<Props, Given>,
) => FunctionComponent<ConnectedProps<Props, Given, Own>>

/** The type of `connect`, for one store. */
export type Connect<App extends AnyApp> = <
  const Mapping extends MapState<App>,
  const Given extends Actions<App>,
>(
  mapState?: Mapping,
  actions?: Given,
) => Enhancer<Injected<App, Mapping, Given>, OwnProps<Mapping>>

type Props = Record<string, unknown>

/** Preact 10 keeps `ref` out of a component's props. This puts it in, as Preact 11 does, for marked components. */
function createForwardRef(): (render: (props: Props) => VNode) => FunctionComponent<Props> {
  const forwarding = new WeakSet<object>()
  const hooks: { vnode?: (vnode: VNode<Props>) => void } = options
  const created = hooks.vnode
  hooks.vnode = (vnode) => {
    if (vnode.ref && forwarding.has(vnode.type as object)) {
      vnode.props.ref = vnode.ref
      vnode.ref = null
    }
    created?.(vnode)
  }
  return (render) => {
    forwarding.add(render)
    return render
  }
}

/**
 * Gives a component `dispatch`, parts of the state and bound actions as props, and renders it again only
 * when its props differ shallowly.
 */
export const connect = /* @__PURE__ */ createConnect<ComponentType<Props>, VNode>(
  framework,
  createElement,
  /* @__PURE__ */ createForwardRef(),
) as unknown as Connect<AnyApp>
