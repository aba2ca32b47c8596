import * as React from 'react'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { connect, settle, useField, useQuery, useSelector, useSuspenseQuery } from '#library'
import { listStore } from '../suite/support/list.tsx'
import { Boundary, createContainer, mount } from '../suite/support/page.tsx'

const { Activity, memo, StrictMode, Suspense } = React

afterEach(() => void vi.useRealTimers())

const ThrowingRow = ({ id }) => <i>{useSelector((state: any) => state.byId[id].name)}</i>
const UndefinedRow = ({ id }) => <i>{useSelector((state: any) => state.byId[id]).name}</i>
const FieldRow = ({ id }) => <i>{(useField('byId', id, 'name')[0] as string).trim()}</i>
const ConnectedRow = connect((state: any, { id }: any) => ({ row: state.byId[id] }))(({ row }) => (
  <i>{row.name}</i>
))

const rowsOf = (ids: string[] | undefined, Row, round) =>
  ids?.map((id) => <Row key={`${id} ${round}`} id={id} />)
const Rows = ({ Row, round = 0 }) => rowsOf(useQuery<string[]>('slow').value, Row, round)
const SuspenseRows = ({ Row, round = 0 }) => rowsOf(useSuspenseQuery<string[]>('slow'), Row, round)

function tabOf(store) {
  const page = createContainer()
  const show = (mode: 'visible' | 'hidden', children, beside?) =>
    settle(() =>
      mount(
        store,
        <StrictMode>
          <Boundary>
            <Activity mode={mode}>
              <Suspense fallback="Loading">{children}</Suspense>
            </Activity>
          </Boundary>
          {beside}
        </StrictMode>,
        page,
      ),
    )
  return { page, show }
}

// React 18 has no Activity.
describe.runIf(Activity)('in an Activity', () => {
  describe.each([
    ['a selector that throws', ThrowingRow],
    ['a selector that turns undefined', UndefinedRow],
    ['a memoized component', memo(ThrowingRow)],
    ['useField', FieldRow],
    ['connect', ConnectedRow],
  ])('a row with %s, deleted while hidden,', (_kind, Row) => {
    test.each([
      ['useQuery', Rows, 0],
      ['useSuspenseQuery', SuspenseRows, 0],
      ['useQuery, whose rows mount anew', Rows, 1],
    ])('leaves a list from %s quietly', async (_hook, List, round) => {
      const { store, step, answer, watches } = await listStore()
      const { page, show } = tabOf(store)
      await show('visible', <List Row={Row} />)
      await answer()
      await show('hidden', <List Row={Row} />)
      expect(watches.size).toBe(0)
      await step(() => store.dispatch('remove', 2))
      await show('hidden', <List Row={Row} />)
      await show('visible', <List Row={Row} round={round} />)
      expect(page.textContent).toBe('AdaBrian')
      await answer()
      expect(page.textContent).toBe('Ada')
    })
  })

  test('a hidden list holds back nothing outside, and what is really gone shows with it', async () => {
    const { store, step, answer } = await listStore()
    const { page, show } = tabOf(store)
    const Note = memo(() => <b>{String(useSelector((state: any) => state.note))}</b>)
    const content = [<Rows key="rows" Row={ThrowingRow} />, <Note key="note" />]
    await show('visible', content, <Note />)
    await answer()
    await show('hidden', content, <Note />)
    await step(() => store.setState({ note: undefined }))
    expect(page.lastChild!.textContent).toBe('undefined')
    await show('visible', content, <Note />)
    expect(page.lastChild!.textContent).toBe('undefined')
    await answer()
    expect(page.textContent).toBe('AdaBrianundefinedundefined')
  })

  test('what has loaded while hidden shows at once, however much later, and then catches up', async () => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
    const { store, step, answer, watches } = await listStore()
    const { page, show } = tabOf(store)
    await show('hidden', <SuspenseRows Row={UndefinedRow} />)
    await answer()
    await settle(() => vi.advanceTimersByTimeAsync(60_000))
    expect(watches.size).toBe(0)
    await step(() => store.dispatch('remove', 2))
    await show('visible', <SuspenseRows Row={UndefinedRow} />)
    expect([page.textContent, page.querySelector('i')!.style.display]).toEqual(['AdaBrian', ''])
    await answer()
    expect([page.textContent, watches.size]).toEqual(['Ada', 1])
  })
})
