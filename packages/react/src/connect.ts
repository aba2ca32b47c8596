import {
  createElement,
  forwardRef,
  memo,
  type ComponentType,
  type FunctionComponent,
  type NamedExoticComponent,
  type ReactElement,
  type RefAttributes,
} from 'react'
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
type Enhancer<Given, Own> = <Props = Given & Own, Instance = never>(
  component: (FunctionComponent<Props> | (new (props: Props) => Instance)) & Fits<Props, Given>,
) => NamedExoticComponent<
  ConnectedProps<Props, Given, Own> & ([Instance] extends [never] ? unknown : RefAttributes<Instance>)
>

/** The type of `connect`, for one store. */
export type Connect<App extends AnyApp> = <
  const Mapping extends MapState<App>,
  const Given extends Actions<App>,
>(
  mapState?: Mapping,
  actions?: Given,
) => Enhancer<Injected<App, Mapping, Given>, OwnProps<Mapping>>

type Props = Record<string, unknown>

/**
 * Gives a component `dispatch`, parts of the state and bound actions as props, and renders it again only
 * when its props differ shallowly.
 */
export const connect = /* @__PURE__ */ createConnect<ComponentType<Props>, ReactElement>(
  framework,
  createElement,
  (render) => memo(forwardRef((props: Props, ref) => render(ref ? { ...props, ref } : props))),
) as unknown as Connect<AnyApp>
