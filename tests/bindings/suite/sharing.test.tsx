import { expect, test } from 'vitest'
import { render, StrictMode, useQuery } from '#library'
import { listStore } from './support/list.tsx'
import { mount } from './support/page.tsx'

function Ids({ from = 0, seen = undefined as any }) {
  const { value, pending } = useQuery<string[]>('ids', { from })
  seen?.add(value)
  return <p>{`${value?.join()}${pending ? '?' : ''} `}</p>
}

test('equal queries that mount together share one watch, one run and one value', async () => {
  const { store, step, runs, watches } = await listStore()
  const seen = new Set()
  const page = mount(
    store,
    Array.from({ length: 50 }, (_, at) => <Ids key={at} from={at % 2} seen={seen} />),
  )
  await step()
  expect([watches.size, runs.mock.calls.length, [...seen]]).toEqual([2, 2, [undefined, ['1', '2'], ['2']]])
  await step(() => store.dispatch('add', 3, 'Cleo'))
  expect([page.textContent, runs.mock.calls.length]).toEqual(['1,2,3 2,3 '.repeat(25), 4])
  render(null, page)
  expect(watches.size).toBe(0)
})

test("a later one shows the value that is there, until a run that follows the page's calls", async () => {
  const { store, step, runs, watches } = await listStore()
  const page = mount(store, [<Ids key="first" />])
  await step()
  runs.mockImplementationOnce(({ byId }) => [`later${Object.keys(byId).length}`])
  mount(store, [<Ids key="first" />, <Ids key="second" />], page)
  expect(page.textContent).toBe('1,2 1,2? ')
  await step()
  expect([page.textContent, watches.size]).toEqual(['later2 later2 ', 1])
  mount(store, [<Ids key="second" />], page)
  await step(() => store.dispatch('remove', 1))
  expect(page.textContent).toBe('2 ')
})

test('one that mounts after a dispatch never settles on a value from before it', async () => {
  const { store, step, answer } = await listStore()
  const settled = new Set()
  function Late() {
    const { value, pending } = useQuery<string[]>('slow')
    if (!pending) settled.add(value?.join())
    return null
  }
  const Early = () => (useQuery('slow'), null)
  const page = mount(store, [<Early key="early" />])
  await step(() => store.dispatch('remove', 1))
  mount(store, [<Early key="early" />, <Late key="late" />], page)
  await answer(1)
  await answer()
  expect([...settled]).toEqual(['2'])
})

test('shared queries go on after a restart, in StrictMode too', async () => {
  const { store, supervisor, step, watches } = await listStore()
  const page = mount(
    store,
    <StrictMode>
      <Ids />
      <Ids />
    </StrictMode>,
  )
  await step()
  await step(() => (supervisor.restart(), store.dispatch('remove', 1)))
  expect([page.textContent, watches.size]).toEqual(['2 2 ', 1])
})
