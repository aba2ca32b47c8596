import { MessageChannel } from 'node:worker_threads'
import type { ReactNode } from 'react'
import { createStore, type Store } from 'sidesaga'
import { runStore } from 'sidesaga/worker'
import { afterEach, beforeEach, expect, onTestFinished, vi } from 'vitest'
import { Component, render, settle } from '#library'
import { app, initialState, Provider, type App } from './app.ts'

// The frameworks report mismatches and misuse on the console, so any such report fails the test.
beforeEach(() => void vi.spyOn(console, 'error').mockImplementation(() => {}))
afterEach(() => {
  const reports = [...vi.mocked(console.error).mock.calls]
  vi.restoreAllMocks()
  expect(reports).toEqual([])
})

/** React reports an error on the console even when a boundary catches it. */
export const forgetReports = () => vi.mocked(console.error).mockClear()

/** A page store whose worker side, behind a real port, begins to listen at `start()`. */
export function connectingStore(state = initialState, options = {}) {
  const { port1, port2 } = new MessageChannel()
  const store = createStore<App>(state, port1, options)
  onTestFinished(() => {
    store.destroy()
    port2.close()
  })
  const start = () => {
    runStore(app, { endpoint: port2 })
    return store.ready
  }
  return { store, start }
}

export async function readyStore(state = initialState, options = {}) {
  const { store, start } = connectingStore(state, options)
  await start()
  return store
}

export function createContainer() {
  const container = document.body.appendChild(document.createElement('main'))
  onTestFinished(() => {
    render(null, container)
    container.remove()
  })
  return container
}

/** Renders under a `Provider`. Give an earlier result as `container` to render again. */
export function mount(store: Store<App>, node: ReactNode, container = createContainer()) {
  render(<Provider store={store}>{node}</Provider>, container)
  return container
}

/** Resolves when the worker has answered all that was sent, and the page has rendered it. */
export const roundTrip = (store: Store<App>) => settle(() => store.query('times', 1))

export async function click(store: Store<App>, container: Element) {
  await settle(() => container.querySelector('button')!.click())
  await roundTrip(store)
}

/** Shows the message of an error from below. */
export class Boundary extends Component<{ children: ReactNode }, { error?: Error }> {
  override state: { error?: Error } = {}
  static getDerivedStateFromError = (error: Error) => ({ error })
  override render() {
    return this.state.error?.message ?? this.props.children
  }
}
