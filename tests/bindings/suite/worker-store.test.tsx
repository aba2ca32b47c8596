import '@vitest/web-worker'
import { createStore } from 'sidesaga'
import { expect, onTestFinished, test, vi } from 'vitest'
import { connect, Provider, render, settle } from '#library'
import { createContainer } from './support/page.tsx'

test('a program written for worker-store runs with only its imports changed', async () => {
  // The imitated worker shares this file's modules, and needs a sidesaga/worker that sees its own `self`.
  vi.resetModules()
  const worker = new Worker(new URL('./support/counter.worker.js', import.meta.url), { type: 'module' })
  const store = createStore({ count: 0, news: 'None' }, worker)
  onTestFinished(() => store.destroy())

  const mapStateToProps = (state, ownProps) => ({
    title: `${ownProps.name} ${state.count}`,
    news: state.news,
  })
  const App = connect(mapStateToProps)(({ title, news, dispatch }) => (
    <div>
      <p>
        {title}: {news}
      </p>
      <button onClick={() => dispatch('inc')} />
      <button onClick={() => dispatch('load', 5)} />
      <button onClick={() => dispatch('refresh')} />
    </div>
  ))
  const page = createContainer()
  render(
    <Provider store={store}>
      <App name="Count" />
    </Provider>,
    page,
  )
  expect(page.textContent).toBe('Count 0: None')

  const expected = ['Count 1: None', 'Count 1: Story 5', 'Count 1: Fresh']
  for (const [index, button] of page.querySelectorAll('button').entries()) {
    // An empty patch is answered after all that went before it.
    await settle(() => (button.click(), store.dispatch('@init', {})))
    expect(page.textContent).toBe(expected[index])
  }
})
