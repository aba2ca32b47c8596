import { Component } from '#framework'
import { connect as untypedConnect, withTypes } from '#binding'
import { is, type App, type State } from './app.ts'

const { connect } = withTypes<App>()

// A component written in place gets its props' types.
connect((state) => ({ total: state.count }))(({ total }) => (is<number>()(total), null))
connect(['count', 'names'])(({ names }) => (is<string[]>()(names), null))
connect('count, names')(({ names }) => (is<string[]>()(names), null))
connect()(({ dispatch }) => <button onClick={() => dispatch('add', 1)} />)
connect(null, ['increment'])(({ increment }) => <button onClick={increment} />)
connect(null, { plus: 'add' })(({ plus }) => <button onClick={() => plus(1)} />)
connect(null, { times: (state, by: number) => ({ count: state.count * by }) })(({ times }) => (
  <button onClick={() => times(2)} />
))
connect(null, (store) => ({ plus: 'add', clear: () => ({ count: store.getState().count }) }))(
  ({ plus, clear }) => <button onClick={() => plus(1).then(clear)} />,
)

// @ts-expect-error: no such key
connect(['cuont'])
// @ts-expect-error: no such key
connect('count, nmaes')(({ nmaes }) => nmaes)
// @ts-expect-error: no such key
connect((state) => ({ total: state.cuont }))
// @ts-expect-error: no such action
connect(null, ['ad'])
// @ts-expect-error: no such action
connect(null, { plus: 'ad' })
// @ts-expect-error: a wrong patch
connect(null, { reset: () => ({ count: 'none' }) })
// @ts-expect-error: a wrong argument
connect(null, ['add'])(({ add }) => <button onClick={() => add('1')} />)
// @ts-expect-error: the prop is injected as a number
connect(['count'])((props: { count: string }) => props.count)

// A declared component leaves its other props to the parent.
const Label = (props: { count: number; label: string; add: (amount: number) => void }) => props.label
const Labelled = connect('count', ['add'])(Label)
const Name = connect((state, own: { index: number }) => ({ name: state.names[own.index] }))(
  ({ name, index }) => `${index}${name}`,
)

class Panel extends Component<{ count: number; title: string }> {
  override render() {
    return this.props.title
  }
}
const ConnectedPanel = connect('count')(Panel)

const Untyped = untypedConnect((state: State) => ({ count: state.count }), ['add'])(Label)
const UntypedKeys = untypedConnect('count', {
  add: (state: State, amount: number) => ({ count: state.count + amount }),
})(Label)

export const elements = [
  <Labelled label="Total" />,
  <Name index={1} />,
  <ConnectedPanel title="Panel" ref={(panel: Panel | null) => panel?.forceUpdate()} />,
  <Untyped label="Total" />,
  <UntypedKeys label="Total" />,
  // @ts-expect-error: a missing own prop
  <Labelled />,
  // @ts-expect-error: an injected prop
  <Labelled label="Total" count={1} />,
  // @ts-expect-error: mapState needs the prop
  <Name />,
  // @ts-expect-error: a wrong own prop
  <ConnectedPanel title={1} />,
]

// Each member of a union keeps its own props.
type ShapeProps = { count: number } & ({ kind: 'circle'; radius: number } | { kind: 'square'; side: number })
const Shape = connect('count')((_props: ShapeProps) => null)
export const circle = <Shape kind="circle" radius={1} />
// @ts-expect-error: a circle needs its radius
export const bareCircle = <Shape kind="circle" />
