import { createInlineStore } from 'sidesaga/inline'
import { defineStore, reload, resource } from 'sidesaga/worker'
import { expect, onTestFinished, test, vi } from 'vitest'
import { Provider, renderToString, settle, StrictMode, useSuspenseQuery } from '#library'
import { Suspense } from '#suspense'
import { Boundary, createContainer, forgetReports, mount } from './support/page.tsx'

function nameStore(options = {}) {
  const loads: any[] = []
  const load = () => new Promise((answer, fail) => loads.push({ answer, fail }))
  const name = resource({ load, read: (state: any) => state.name, ...options })
  const app = defineStore({ reload: () => reload('name') } as any, { queries: { name } })
  const store: any = createInlineStore({}, app, { onError() {} })
  onTestFinished(store.destroy)
  return { store, loads }
}

const Name = () => <p>{useSuspenseQuery<string>('name')}</p>
const page = () => (
  <StrictMode>
    <Boundary>
      <Suspense fallback="Loading">
        <Name />
      </Suspense>
    </Boundary>
  </StrictMode>
)

const expectText = (container: Element, text: string) =>
  vi.waitFor(async () => {
    await settle(() => {})
    // React hides suspended content, and Preact removes it.
    const shown = [...container.childNodes].filter((node: any) => node.style?.display !== 'none')
    expect(shown.map((node) => node.textContent).join('')).toBe(text)
  })

test('a resource suspends while it has no value and loads, and a failure goes to the boundary', async () => {
  const { store, loads } = nameStore({ maxAge: 60_000 })
  const container = createContainer()
  await settle(() => mount(store, page(), container))
  await expectText(container, 'Loading')
  await settle(() => loads[0].answer({ name: 'Ada' }))
  await expectText(container, 'Ada')

  await settle(() => store.dispatch('reload'))
  await expectText(container, 'Ada')
  await settle(() => store.setState({ name: undefined }))
  await expectText(container, 'Loading')
  await settle(() => loads[1].answer({ name: 'Grace' }))
  await expectText(container, 'Grace')

  await settle(() => store.dispatch('reload'))
  await settle(() => loads[2].fail(new Error('Gone')))
  await expectText(container, 'Gone')
  expect(loads).toHaveLength(3)
  forgetReports()
})

test('a server renders what it has asked a resource for', async () => {
  const { store, loads } = nameStore({ maxAge: 60_000 })
  const asked = store.query('name')
  loads[0].answer({ name: 'Ada' })
  await asked
  expect(renderToString(<Provider store={store}>{page()}</Provider>)).toContain('Ada')
  expect(loads).toHaveLength(1)
})
