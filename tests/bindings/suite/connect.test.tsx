import { expect, test, vi } from 'vitest'
import { Component, createRef, library, settle } from '#library'
import { connect, initialState, type State } from './support/app.ts'
import { click, mount, readyStore } from './support/page.tsx'

/** A component that keeps the props of each render. */
function createProbe() {
  const renders: any[] = []
  const Probe = (props: { id?: number; count?: number; dispatch?: unknown }) => (renders.push(props), null)
  return { Probe, renders }
}

test.each([
  ['a function', ({ count, text }: State) => ({ count, text })],
  ['an array of keys', ['count', 'text']],
  ['a string of keys', ' count , text'],
] as const)('mapState as %s gives the state on the first render, and follows it', async (_form, mapState) => {
  const store = await readyStore()
  const { Probe, renders } = createProbe()
  const Connected = connect(mapState)(Probe)
  mount(store, <Connected />)
  await settle(() => store.dispatch('increment'))
  await settle(() => store.dispatch('rename', 1, 'Unmapped'))
  expect(renders).toEqual([
    { count: 0, text: '', dispatch: store.dispatch },
    { count: 1, text: '', dispatch: store.dispatch },
  ])
})

test('without mapState it gives dispatch and subscribes to nothing', async () => {
  const store = await readyStore()
  const observe = vi.spyOn(store, 'observe')
  const { Probe, renders } = createProbe()
  const Connected = connect()(Probe)
  mount(store, <Connected />)
  await settle(() => store.dispatch('increment'))
  expect(renders).toEqual([{ dispatch: store.dispatch }])
  expect(observe).not.toHaveBeenCalled()
})

test('mapState follows own props', async () => {
  const store = await readyStore()
  const Name = connect((state, own: { id: number }) => state.byId[own.id])(({ name }) => <>{name}</>)
  const page = mount(store, <Name id={1} />)
  mount(store, <Name id={2} />, page)
  expect(page.textContent).toBe('Brian')
  await settle(() => store.dispatch('rename', 2, 'Bea'))
  expect(page.textContent).toBe('Bea')
})

test('own props win over dispatch, and mapped props over own', async () => {
  const { Probe, renders } = createProbe()
  const Connected: any = connect('count', ['add'])(Probe)
  mount(await readyStore(), <Connected id={1} dispatch="own" count="own" add="own" />)
  expect(renders).toEqual([{ id: 1, dispatch: 'own', count: 0, add: expect.any(Function) }])
})

test('a parent that renders again with equal props does not render it, even if mapState builds arrays', async () => {
  const store = await readyStore()
  const { Probe, renders } = createProbe()
  const Connected = connect((state) => ({ odd: state.ids.filter((id) => id % 2) }), ['add'])(Probe)
  const page = mount(store, <Connected id={1} />)
  mount(store, <Connected id={1} />, page)
  expect(renders).toHaveLength(1)
  mount(store, <Connected id={2} />, page)
  expect(renders).toHaveLength(2)
  expect(renders[1].add).toBe(renders[0].add)
})

test.each([
  ['an array of names', ['add']],
  ['a map to names', { add: 'add' }],
  ['a map to functions', { add: (state: State, amount: number) => ({ count: state.count + amount }) }],
  ['a factory', (store) => ({ add: (_state, amount) => ({ count: store.getState().count + amount }) })],
])('actions as %s become props that commit', async (_form, actions: any) => {
  const store = await readyStore()
  const Button = connect(
    'count',
    actions,
  )(({ count, add }: any) => <button onClick={() => add(2)}>{count}</button>)
  const page = mount(store, <Button />)
  await click(store, page)
  expect(page.textContent).toBe('2')
  expect(await store.query('times', 1)).toBe(2)
})

test('a named action used as an event handler runs with no arguments', async () => {
  const store = await readyStore()
  const Button = connect('text', ['countArguments'])(({ text, countArguments }) => (
    <button onClick={countArguments}>{text}</button>
  ))
  const page = mount(store, <Button />)
  await click(store, page)
  expect(page.textContent).toBe('0 arguments')
})

test('a function action used as an event handler gets the event', async () => {
  const store = await readyStore()
  const Button = connect('text', { note: (_state, event: { type: string }) => ({ text: event.type }) })(
    ({ text, note }) => <button onClick={note}>{text}</button>,
  )
  const page = mount(store, <Button />)
  await click(store, page)
  expect(page.textContent).toBe('click')
})

test('a ref reaches the wrapped component as it would without connect', async () => {
  // Preact 11 hands a ref to every component as a prop. The others set it to the instance.
  const refIsProp = library === 'preact 11'
  class Field extends Component<{ ref?: unknown }> {
    override render() {
      return <input ref={refIsProp ? (this.props.ref as never) : null} />
    }
  }
  const Connected = connect('count')(Field)
  const store = await readyStore()
  const [first, second] = [createRef<any>(), createRef<any>()]
  const Target = refIsProp ? HTMLInputElement : Field

  const page = mount(store, <Connected ref={first} />)
  expect(first.current).toBeInstanceOf(Target)
  mount(store, <Connected ref={second} />, page)
  expect(first.current).toBeNull()
  expect(second.current).toBeInstanceOf(Target)
})

test('it is named after the component that it wraps', () => {
  expect(connect()(createProbe().Probe).displayName).toBe('connect(Probe)')
})

test('with 2,000 connected rows, one edit renders one row', async () => {
  const ids = Array.from({ length: 2000 }, (_, id) => id)
  const byId = Object.fromEntries(ids.map((id) => [id, { name: `Row ${id}` }]))
  const store = await readyStore({ ...initialState, ids, byId })
  const rendered: unknown[] = []
  const Row = connect((state, { id }: { id: number }) => ({ row: state.byId[id] }))(({ id, row }) => {
    rendered.push(id)
    return <li>{row.name}</li>
  })
  const List = connect('ids')(({ ids }) => {
    rendered.push('list')
    return ids.map((id) => <Row key={id} id={id} />)
  })
  const page = mount(store, <List />)
  expect(rendered.splice(0)).toHaveLength(2001)

  await settle(() => store.dispatch('rename', 1234, 'Edited'))
  expect(rendered.splice(0)).toEqual([1234])
  expect(page.children[1234].textContent).toBe('Edited')

  await settle(() => store.dispatch('remove', 0))
  expect(rendered).toEqual(['list'])
}, 60_000)
