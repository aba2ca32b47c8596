import { connect, Provider, useDispatch, useSelector } from 'react-redux'
import { expect, test } from 'vitest'
import { render, settle } from '#library'
import type { State } from '../suite/support/app.ts'
import { click, connectingStore, createContainer } from '../suite/support/page.tsx'

test("react-redux's own Provider, hooks and connect run on a page store", async () => {
  const { store, start } = connectingStore()
  function Button() {
    const dispatch = useDispatch()
    return (
      <button onClick={() => dispatch({ type: 'increment' })}>
        {useSelector((state: State) => state.count)}
      </button>
    )
  }
  const Double = connect((state: State) => ({ double: state.count * 2 }))(
    ({ double }: { double: number }) => <>/{double}</>,
  )
  const page = createContainer()
  render(
    <Provider store={store as never}>
      <Button />
      <Double />
    </Provider>,
    page,
  )
  expect(page.textContent).toBe('0/0')
  await settle(start)
  await click(store, page)
  expect(page.textContent).toBe('1/2')
})
