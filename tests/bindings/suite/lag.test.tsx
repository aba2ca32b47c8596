import { describe, expect, test } from 'vitest'
import { connect, settle, StrictMode, useField, useQuery, useSelector } from '#library'
import { listStore } from './support/list.tsx'
import { Boundary, forgetReports, mount } from './support/page.tsx'

const ThrowingRow = ({ id }) => <>{useSelector((state: any) => state.byId[id].name)}</>
const UndefinedRow = ({ id }) => <>{useSelector((state: any) => state.byId[id]).name}</>
const FieldRow = ({ id }) => <>{(useField('byId', id, 'name')[0] as string).trim()}</>
const ConnectedRow = connect((state: any, { id }: any) => ({ row: state.byId[id] }))(({ row }) => (
  <>{row.name}</>
))

const List = ({ query, Row = ThrowingRow as any, from = 0 }) => (
  <StrictMode>
    <Boundary>
      <Rows query={query} Row={Row} from={from} />
    </Boundary>
  </StrictMode>
)
const Rows = ({ query, Row, from }) =>
  useQuery<string[]>(query, { from }).value?.map((id) => <Row key={id} id={id} />)
const Note = () => <>{String(useSelector((state: any) => state.note))}</>

describe.each([
  ['a selector that throws', ThrowingRow],
  ['a selector that turns undefined', UndefinedRow],
  ['useField', FieldRow],
  ['connect', ConnectedRow],
])('a row with %s', (_kind, Row) => {
  test.each(['remove', 'predictedRemove'])('unmounts quietly after %s', async (action) => {
    const { store, step } = await listStore()
    const page = mount(store, <List query="ids" Row={Row} />)
    await step()
    // The page renders before the worker has heard.
    await settle(() => void store.dispatch(action, 2))
    await step()
    expect(page.textContent).toBe('Ada')
  })

  test('stays as it was until a slow query drops it', async () => {
    const { store, step, answer } = await listStore()
    const page = mount(store, <List query="slow" Row={Row} />)
    await answer()
    await step(() => store.dispatch('add', 2, 'Bea'))
    await step(() => store.dispatch('remove', 2))
    await step(() => store.dispatch('add', 1, 'Ann'))
    await answer(1)
    expect(page.textContent).toBe('AnnBea')
    await answer()
    expect(page.textContent).toBe('Ann')
  })

  test('can mount from a value that came after its deletion', async () => {
    const { store, step, answer } = await listStore()
    const page = mount(store, <List query="slow" Row={Row} />)
    await answer()
    await step(() => store.dispatch('add', 3, 'Cleo'))
    await step(() => store.dispatch('remove', 3))
    await answer(1)
    expect(page.textContent).toBe('AdaBrianCleo')
    await answer()
    expect(page.textContent).toBe('AdaBrian')
  })
})

test('a first value may name a row that was deleted many commits ago', async () => {
  const { store, step, answer } = await listStore()
  const page = mount(store, <Rows query="slow" Row={ThrowingRow} from={0} />)
  await step()
  await step(() => store.dispatch('remove', 2))
  for (let count = 0; count < 70; count++) await settle(() => store.dispatch('tick'))
  await answer(1)
  expect(page.textContent).toBe('AdaBrian')
})

test('the rows of the last arguments stay while new ones load', async () => {
  const { store, step, answer } = await listStore()
  const page = mount(store, <List query="slow" />)
  await answer()
  mount(store, <List query="slow" from={1} />, page)
  await step(() => store.dispatch('remove', 1))
  expect(page.textContent).toBe('AdaBrian')
  await answer()
  expect(page.textContent).toBe('')
})

test('a row that is deleted as a worker restarts unmounts quietly', async () => {
  const { store, supervisor, step, answer } = await listStore()
  const page = mount(store, <List query="slow" />)
  await answer()
  await step(() => (supervisor.restart(), store.dispatch('remove', 2)))
  expect(page.textContent).toBe('AdaBrian')
  await answer()
  expect(page.textContent).toBe('Ada')
})

test('the rows of a query that has failed stay, and nothing else waits for it', async () => {
  const { store, step, runs } = await listStore()
  const page = mount(store, [<List key="list" query="ids" />, <Note key="note" />])
  await step()
  runs.mockImplementation(() => JSON.parse('{'))
  await step(() => store.dispatch('remove', 2))
  await step(() => store.setState({ note: undefined }))
  expect(page.textContent).toBe('AdaBrianundefined')
})

test.each(['catches up', 'unmounts'])('what is really gone shows once the query %s', async (end) => {
  const { store, step, answer } = await listStore()
  const others = [
    <Note key="note" />,
    <Boundary key="row">
      <ThrowingRow id={2} />
    </Boundary>,
  ]
  const page = mount(store, [<List key="list" query="slow" from={2} />, ...others])
  await answer()
  await step(() => store.dispatch('remove', 2))
  await step(() => store.setState({ note: undefined }))
  expect(page.textContent).toBe('noteBrian')
  if (end === 'catches up') await answer()
  else await step(() => mount(store, others, page))
  expect(page.textContent).toMatch(/^undefined.*reading 'name'/)
  forgetReports()
})

test('undefined shows at once in a key that no query reads, and in a field', async () => {
  const { store, step } = await listStore()
  const Name = () => <>{String(useField('byId', 1, 'name')[0])}</>
  const page = mount(store, [
    <List key="list" query="ids" from={1} />,
    <Note key="note" />,
    <Name key="name" />,
  ])
  await step()
  await settle(() => void store.setState({ note: undefined }))
  expect(page.textContent).toBe('BrianundefinedAda')
  await settle(() => void store.setIn(['byId', 1, 'name'], undefined))
  expect(page.textContent).toBe('Brianundefinedundefined')
  await step()
})
