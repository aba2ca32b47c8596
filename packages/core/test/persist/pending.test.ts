import { predictions } from 'sidesaga'
import { indexedDb } from 'sidesaga/persist'
import { delay } from 'sidesaga/worker'
import { expect, onTestFinished, test } from 'vitest'
import { failureOf, portStore } from '../support/stores.ts'
import { actions, database } from './storage.ts'

test('an action on the page does not replace stored notes before the store is ready', async () => {
  const { name, open } = database()
  const first = await open({ state: { notes: [] } })
  await first.dispatch('save', { notes: ['stored'] })
  await first.handle.stop()

  const { store, handle } = portStore(actions, {
    initial: { notes: [] },
    persist: indexedDb({ name, version: 1 }),
  })
  onTestFinished(() => handle.stop())
  const call = store.action(({ notes }) => ({ notes: [...notes, 'x'] }))()
  expect(store.getState().notes).toEqual(['x'])
  expect((await failureOf(call)).code).toBe('EARLY_WRITE')
  expect([store.getState().notes, handle.getState().notes]).toEqual([['stored'], ['stored']])
})

test('a setIn is stored, and a prediction is not', async () => {
  const { open } = database()
  const state = { form: { title: '', done: false } }
  const optimistic = predictions({ tick: ({ form }) => ({ form: { ...form, done: true } }) })
  const first = await open({ state, actions: { tick: () => delay(60_000) }, page: { optimistic } })
  void first.dispatch('tick')
  await first.store.setIn(['form', 'title'], 'A')
  await first.dispatch('save')
  expect(first.state().form).toEqual({ title: 'A', done: true })
  expect((await open({ state })).state().form).toEqual({ title: 'A', done: false })
})
