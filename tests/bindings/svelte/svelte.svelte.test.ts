import { useAction, useField, useQuery, useSelector } from '@sidesaga/svelte'
import { mount } from 'svelte'
import { expect, onTestFinished, test } from 'vitest'
import { listStore } from '../suite/support/list.tsx'
import { attach, settle } from './parts.svelte.ts'
import Run from './parts/Run.svelte'

/** Runs code as a component's script. */
function inComponent<Result>(store, use: () => Result): Result {
  let result!: Result
  const { unmount } = attach(document.createElement('main'), 'Run', store, { code: () => (result = use()) })
  onTestFinished(unmount)
  return result
}

test('a query follows state that is changed in place', async () => {
  const { store, step, watches } = await listStore()
  const options = $state({ from: 0 })
  const ids = inComponent(store, () => useQuery('ids', options))
  await step()
  expect(ids.value).toEqual(['1', '2'])
  await step(() => void options.from++)
  expect([ids.value, watches.size]).toEqual([['2'], 1])
})

test('outside any effect, a selection is current at once, and a field takes a state proxy', async () => {
  const { store, step } = await listStore()
  const [row, field] = inComponent(
    store,
    () => [useSelector((state: any) => state.byId[1]), useField('byId', 1)] as const,
  )
  const draft = $state({ name: 'Ann', tags: ['a'] })
  field.current = draft
  draft.tags.push('later')
  expect(row.current).toEqual({ name: 'Ann', tags: ['a'] })
  await step()
  expect(structuredClone(row.current)).toEqual({ name: 'Ann', tags: ['a'] })
})

test('an effect that writes or dispatches does not come to depend on the store', async () => {
  const { store, step } = await listStore()
  let runs = 0
  inComponent(store, () => {
    const note = useField('note')
    const [tick] = useAction('tick')
    $effect(() => {
      note.current = `Run ${++runs}`
      void tick()
    })
  })
  await step()
  await step(() => store.dispatch('tick'))
  expect([runs, store.getState()]).toMatchObject([1, { note: 'Run 1', ticks: 2 }])
})

test('a row whose id came from a selector goes with the same commit', async () => {
  const { store } = await listStore()
  const page = document.createElement('main')
  onTestFinished(attach(page, 'Names', store, {}).unmount)
  await settle(() => store.dispatch('remove', 1))
  expect(page.textContent).toBe('Brian')
})

test('misuse says what to do', () => {
  const props = { code: () => useSelector((state) => state) }
  expect(() => mount(Run, { target: document.createElement('main'), props })).toThrow('Call setStore(store)')
  expect(() => inComponent(undefined, () => {})).toThrow('The store is missing')
})
