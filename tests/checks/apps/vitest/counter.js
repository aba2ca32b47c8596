import '@vitest/web-worker'
import { createStore } from 'sidesaga'
import { expect, onTestFinished, test } from 'vitest'

export function testCounter(workerUrl) {
  test('counts in the worker', async () => {
    const store = createStore({ count: 0 }, new Worker(workerUrl, { type: 'module' }))
    onTestFinished(() => store.destroy())

    await store.dispatch('add', 2)
    expect(store.getState()).toEqual({ count: 2 })
  })
}
