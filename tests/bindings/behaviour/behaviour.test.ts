// What every binding must do. Each framework's project leads `#parts` to its own components.
import { MessageChannel } from 'node:worker_threads'
import { createStore } from 'sidesaga'
import { createInlineStore } from 'sidesaga/inline'
import { getRow, table } from 'sidesaga/table'
import { call, defineStore, reload, resource, runStore, until } from 'sidesaga/worker'
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest'
import { attach, settle, toMarkup } from '#parts'
import { listStore } from '../suite/support/list.tsx'

// The frameworks report errors, mismatches and misuse on the console.
const reports: unknown[] = []
beforeEach(() => {
  for (const level of ['error', 'warn'] as const)
    vi.spyOn(console, level).mockImplementation((...report) => reports.push(report))
})
afterEach(() => {
  vi.restoreAllMocks()
  expect(reports.splice(0)).toEqual([])
})

/** Mounts a part, or hydrates it if there is markup. */
async function show(name: string, store, props: object, markup = '') {
  const page = document.body.appendChild(document.createElement('main'))
  page.innerHTML = markup
  const served = page.firstElementChild
  const { update, unmount } = attach(page, name, store, props)
  let isMounted = true
  const close = () => settle(() => isMounted && ((isMounted = false), unmount()))
  onTestFinished(() => close().then(() => page.remove()))
  await settle(() => {})
  return {
    close,
    isHydrated: page.firstElementChild === served,
    element: () => page.firstElementChild as HTMLInputElement,
    text: () => page.textContent.replace(/\s/g, ''),
    change: (changes: object) => settle(() => update(Object.assign((props = { ...props }), changes))),
  }
}

const app: any = defineStore(
  {
    count: ({ count }) => ({ count: count + 1 }),
    *save(_state, work: 'fail' | 'hang' | 'succeed') {
      if (work === 'hang') yield* call(() => new Promise(() => {}))
      if (work === 'fail') throw new Error('Refused')
      return 'Saved'
    },
  },
  {
    state: {
      count: 0,
      people: table(
        'id',
        [1, 2].map((id) => ({ id, name: id === 1 ? 'ad' : 'Brian' })),
      ),
    },
    queries: { none: () => [] },
  },
)

async function peopleStore(initialState = {}) {
  const { port1, port2 } = new MessageChannel()
  const worker: any = runStore(app, { endpoint: port2 })
  const store: any = createStore(initialState, port1)
  onTestFinished(() => (store.destroy(), port2.close()))
  await store.ready
  return { store, worker, answered: () => settle(() => store.query('none')) }
}

test("one row renders for one edit, and gets the mirror's own object", async () => {
  const { store, step } = await listStore()
  await store.setIn(['byId'], Object.fromEntries(Array.from({ length: 200 }, (_, id) => [id, { name: '-' }])))
  const rows: unknown[] = []
  const list = await show('List', store, { query: 'ids', from: 0, onRow: (row) => void rows.push(row) })
  await step()
  rows.length = 0
  await step(() => store.dispatch('add', 1, 'Bea'))
  await step(() => store.dispatch('tick'))
  expect(rows).toHaveLength(1)
  expect(rows[0]).toBe(store.getState().byId[1])
  expect(list.text()).toBe('-Bea'.padEnd(202, '-'))
})

test.each(['remove', 'predictedRemove'])('a row from a query unmounts quietly after %s', async (action) => {
  const { store, step, answer } = await listStore()
  const list = await show('List', store, { query: 'slow', from: 0 })
  await answer()
  await settle(() => void store.dispatch(action, 2))
  await step()
  expect(list.text()).toBe('AdaBrian')
  await answer()
  expect(list.text()).toBe('Ada')
})

test('a row can mount from a value that came after its deletion', async () => {
  const { store, step, answer } = await listStore()
  const list = await show('List', store, { query: 'slow', from: 0 })
  await step()
  await step(() => store.dispatch('remove', 2))
  await answer(1)
  expect(list.text()).toBe('AdaBrian')
  await answer()
  expect(list.text()).toBe('Ada')
})

test('a value that is really gone shows once the query has caught up', async () => {
  const { store, step, answer } = await listStore()
  await show('List', store, { query: 'slow', from: 0 })
  const note = await show('Pick', store, { select: (state) => state.note })
  await answer()
  await step(() => store.dispatch('remove', 2))
  await step(() => store.setState({ note: undefined }))
  expect(note.text()).toBe('note')
  await answer()
  expect(note.text()).toBe('undefined')
})

test('a query follows its arguments, keeps its value meanwhile, and leaks no watch', async () => {
  const { store, step, answer, watches } = await listStore()
  const list = await show('List', store, { query: 'slow', from: 0 })
  const now = () => [list.text(), list.element().getAttribute('aria-busy'), watches.size]
  expect(now()).toEqual(['', 'true', 1])
  await answer()
  expect(now()).toEqual(['AdaBrian', 'false', 1])
  await list.change({ from: 1 })
  await step(() => store.dispatch('remove', 1))
  expect(now()).toEqual(['AdaBrian', 'true', 1])
  await answer()
  expect(now()).toEqual(['', 'false', 1])
  await list.change({ from: undefined })
  expect(now()).toEqual(['', 'false', 0])
  await list.change({ query: 'ids', from: 0 })
  await step()
  expect(now()).toEqual(['Brian', 'false', 1])
  await list.close()
  expect(watches.size).toBe(0)
})

test('a query that fails keeps its value, until it works again', async () => {
  const { store, step, runs } = await listStore()
  const list = await show('List', store, { query: 'ids', from: 0 })
  await step()
  runs.mockImplementationOnce(({ byId }) => JSON.parse(byId[1].name))
  await step(() => store.dispatch('add', 3, 'Cleo'))
  expect([list.text(), list.element().title]).toEqual(['AdaBrian', 'SyntaxError'])
  await step(() => store.dispatch('add', 4, 'Dan'))
  expect([list.text(), list.element().title]).toEqual(['AdaBrianCleoDan', 'fine'])
})

test('a resource is pending until it has loaded, once for all, and again when its value has gone', async () => {
  const loads: any[] = []
  const load = () => new Promise((answer, fail) => loads.push({ answer, fail }))
  const store: any = createInlineStore({ byId: { 1: { name: 'Ada' } } }, defineStore({}), {
    queries: { ids: resource({ load, read: (state: any) => state.ids }) },
    onError() {},
    *start() {
      yield* until((state: any) => state.ids)
      yield* until((state: any) => !state.ids)
      yield* reload('ids')
    },
  } as any)
  onTestFinished(store.destroy)
  const props = { query: 'ids', from: 0 }
  const lists = [await show('List', store, props), await show('List', store, props)]
  async function expectAfter(act, text: string, isPending: boolean, error = 'fine') {
    await settle(async () => void (await act(), await store.dispatch('@init'), await store.dispatch('@init')))
    for (const { element } of lists)
      expect([element().textContent.trim(), element().getAttribute('aria-busy'), element().title]).toEqual([
        text,
        `${isPending}`,
        error,
      ])
  }
  await expectAfter(() => {}, '', true)
  await expectAfter(() => loads[0].answer({ ids: [1] }), 'Ada', false)
  await expectAfter(() => store.setState({ ids: undefined }), '', true)
  await expectAfter(() => loads[1].fail(new RangeError()), '', false, 'RangeError')
  expect(loads).toHaveLength(2)
})

test('a selector follows a prop that it has only lately begun to read, and stops with its component', async () => {
  const { store } = await peopleStore()
  const select = vi.fn(({ count }, own) => count > 0 && count === own())
  const pick = await show('Pick', store, { select, own: 5 })
  await settle(() => store.dispatch('count'))
  expect(pick.text()).toBe('false')
  await pick.change({ own: 1 })
  expect(pick.text()).toBe('true')
  await pick.close()
  select.mockClear()
  await settle(() => store.dispatch('count'))
  expect(select).not.toHaveBeenCalled()
})

test("a field in a table's row keeps its text and caret while the worker is busy, and follows its path", async () => {
  const { store, worker, answered } = await peopleStore()
  const field = await show('Field', store, { from: 'people', id: 1 })
  const input = field.element()
  worker.freeze()
  void store.dispatch('count')
  input.setSelectionRange(1, 1)
  for (const key of 'bc') {
    const caret = input.selectionStart!
    input.value = input.value.slice(0, caret) + key + input.value.slice(caret)
    input.setSelectionRange(caret + 1, caret + 1)
    await settle(() => input.dispatchEvent(new Event('input', { bubbles: true })))
  }
  expect([input.value, input.selectionStart]).toEqual(['abcd', 3])
  worker.unfreeze()
  await answered()
  expect([input.value, input.selectionStart]).toEqual(['abcd', 3])
  expect(getRow(worker.getState().people, 1)).toEqual({ id: 1, name: 'abcd' })
  await field.change({ id: 2 })
  expect(input.value).toBe('Brian')
})

test('an action is pending, and then has its result or its error, or is cancelled', async () => {
  const { store, answered } = await peopleStore()
  const button = await show('Button', store, { action: 'save', args: ['hang'] })
  async function click() {
    await settle(() => button.element().click())
    await answered()
    await answered()
    return button.text()
  }
  expect([await click(), await click()]).toEqual(['Cancel', 'Run'])
  await button.change({ args: ['fail'] })
  expect(await click()).toBe('Refused')
  await button.change({ args: ['succeed'] })
  expect(await click()).toBe('Saved')
})

function serverStore() {
  const store: any = createInlineStore({}, app)
  onTestFinished(store.destroy)
  return store
}

test('a server renders the state, and its markup comes alive', { timeout: 30_000 }, async () => {
  const server = serverStore()
  await server.dispatch('count')
  const props = { select: (state) => state.count }
  const markup = await toMarkup('Pick', server, props)
  expect(markup).toContain('>1<')
  expect(await toMarkup('Field', server, { from: 'people', id: 2 })).toContain('value="Brian"')

  const { store } = await peopleStore(JSON.parse(JSON.stringify(server.getState())))
  const pick = await show('Pick', store, props, markup)
  await settle(() => store.dispatch('count'))
  expect([pick.text(), pick.element().title, pick.isHydrated]).toEqual(['2', '2', true])
})

// Preact 10 gives no sign that the root is hydrating.
test.skipIf(process.env.EXPECTED_LIBRARY === 'preact 10')(
  'a commit before hydration causes no mismatch',
  async () => {
    const props = { select: (state) => state.count }
    const markup = await toMarkup('Pick', serverStore(), props)
    const { store } = await peopleStore({ count: 0 })
    await store.dispatch('count')
    const pick = await show('Pick', store, props, markup)
    expect([pick.text(), pick.element().title, pick.isHydrated]).toEqual(['1', '1', true])
  },
)

test('on a server a query is pending and starts no watch, and on the page it loads', async () => {
  const server = serverStore()
  const watch = vi.spyOn(server, 'watch')
  const props = { query: 'none', from: 0 }
  const markup = await toMarkup('List', server, props)
  expect([markup, watch.mock.calls]).toEqual([expect.stringContaining('aria-busy="true"'), []])
  const list = await show('List', serverStore(), props, markup)
  await settle(() => {})
  expect([list.element().getAttribute('aria-busy'), list.isHydrated]).toEqual(['false', true])
})
