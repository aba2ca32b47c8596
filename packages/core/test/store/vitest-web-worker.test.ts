import '@vitest/web-worker'
import { createStore } from 'sidesaga'
import { expect, onTestFinished, test, vi } from 'vitest'

test.each([
  ['Worker', () => new Worker(new URL('counter.worker.ts', import.meta.url), { type: 'module' })],
  ['SharedWorker', () => new SharedWorker(new URL('counter.worker.ts', import.meta.url), { type: 'module' })],
])("a store works in @vitest/web-worker's %s", async (_kind, start) => {
  vi.resetModules()
  const store = createStore({ count: 1 }, start())
  onTestFinished(store.destroy)
  expect(await Promise.all([store.dispatch('add', 1), store.dispatch('add', 2)])).toEqual(['added', 'added'])
  await expect(store.dispatch('keep', { pending: Promise.resolve() })).rejects.toMatchObject({
    code: 'NOT_CLONEABLE',
  })
  await store.dispatch('keep', { ok: true })
  expect(store.getState()).toEqual({ count: 4, kept: { ok: true } })
})
