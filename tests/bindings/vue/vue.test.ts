import { provideStore, storePlugin, useField, useQuery, useSelector, useStore } from '@sidesaga/vue'
import { createInlineStore } from 'sidesaga/inline'
import { defineStore } from 'sidesaga/worker'
import { expect, onTestFinished, test, vi } from 'vitest'
import { createApp, createSSRApp, defineComponent, effectScope, h, isReadonly, nextTick, reactive } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { listStore } from '../suite/support/list.tsx'

/** Runs composables in a scope of their own, as Pinia does. */
function inScope<Result>(store, use: () => Result) {
  const scope = effectScope()
  onTestFinished(() => scope.stop())
  const app = createApp({}).use(storePlugin, store)
  return { scope, result: app.runWithContext(() => scope.run(use)!) }
}

function mount(setup: () => () => unknown) {
  const page = document.createElement('main')
  const app = createApp({ setup })
  app.mount(page)
  onTestFinished(() => app.unmount())
  return page
}

test('a query follows a reactive object that is changed in place, and ends with its scope', async () => {
  const { store, step, watches } = await listStore()
  const options = reactive({ from: 0 })
  const { scope, result } = inScope(store, () => useQuery('ids', options))
  await step()
  expect(result.data.value).toEqual(['1', '2'])
  await step(() => void options.from++)
  expect([result.data.value, watches.size]).toEqual([['2'], 1])
  scope.stop()
  expect(watches.size).toBe(0)
})

test('a selection is read-only, and a field takes reactive data', async () => {
  const { store, step } = await listStore()
  const { result } = inScope(store, () => ({
    row: useSelector((state: any) => state.byId[1]),
    field: useField('byId', 1),
  }))
  expect(isReadonly(result.row)).toBe(true)
  const draft = reactive({ name: 'Ann', tags: ['a'] })
  result.field.value = draft
  draft.tags.push('later')
  expect(result.row.value).toEqual({ name: 'Ann', tags: ['a'] })
  await step()
  expect(structuredClone(result.row.value)).toEqual({ name: 'Ann', tags: ['a'] })
})

test('provideStore serves its own component and those below, and the nearest wins', async () => {
  const [outer, inner] = [(await listStore()).store, (await listStore()).store]
  const seen: unknown[] = []
  const Leaf = defineComponent(() => (seen.push(useStore()), () => null))
  const Inner = defineComponent(() => (provideStore(inner), seen.push(useStore()), () => h(Leaf)))
  mount(() => (provideStore(outer), () => [h(Leaf), h(Inner)]))
  expect(seen.map((store) => (store === outer ? 'outer' : 'inner'))).toEqual(['outer', 'inner', 'inner'])
})

test('a row whose id came from a selector goes with the same commit', async () => {
  const { store } = await listStore()
  const Row = defineComponent(
    (props: { id: string }) => {
      const name = useSelector((state: any) => state.byId[props.id].name)
      return () => name.value
    },
    { props: ['id'] },
  )
  const page = mount(() => {
    provideStore(store)
    const ids = useSelector((state: any) => Object.keys(state.byId))
    return () => ids.value.map((id) => h(Row, { key: id, id }))
  })
  await store.dispatch('remove', 1)
  await nextTick()
  expect(page.textContent).toBe('Brian')
})

test('on a server, a component may await a dispatch before it renders', async () => {
  const store = createInlineStore({}, defineStore({ load: () => ({ name: 'Ada' }) }, { state: { name: '' } }))
  onTestFinished(store.destroy)
  async function setup() {
    const name = useSelector((state: any) => state.name)
    if (!name.value) await useStore().dispatch('load')
    return () => name.value
  }
  expect(await renderToString(createSSRApp({ setup }).use(storePlugin, store))).toBe('Ada')
})

test('misuse says what to do', () => {
  const warn = vi.spyOn(console, 'warn')
  expect(() => useSelector((state) => state)).toThrow('below provideStore(store)')
  expect(() => provideStore({} as never)).toThrow('in a setup function')
  expect(() => createApp({}).use(storePlugin, undefined!)).toThrow('The store is missing')
  expect(warn).not.toHaveBeenCalled()
})
