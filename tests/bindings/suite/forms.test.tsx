import { MessageChannel } from 'node:worker_threads'
import { createStore, predictions } from 'sidesaga'
import { createInlineStore } from 'sidesaga/inline'
import { call, defineStore, runStore } from 'sidesaga/worker'
import { expect, onTestFinished, test } from 'vitest'
import { render, renderToString, settle, StrictMode, withTypes } from '#library'
import { createContainer } from './support/page.tsx'

/** How to end each `save` that is under way, by its argument. */
const saves = new Map<string, { resolve: (result: string) => void; reject: (error: Error) => void }>()
const tick = (_state, done: boolean) => ({ done })
const app = defineStore(
  {
    tick,
    nothing() {},
    rate: ({ form }, rating: number) => ({ form: { ...form, rating } }),
    *save(_state, text: string) {
      return yield* call(() => new Promise<string>((resolve, reject) => saves.set(text, { resolve, reject })))
    },
  },
  {
    state: {
      done: false,
      form: { name: 'Ada', city: 'Oslo', rating: 0 },
      draft: null as { text: string } | null,
    },
  },
)
const { Provider, useAction, useField, useSelector } = withTypes<typeof app>()

/** Mounts a component that calls a hook, and keeps all that the hook has returned. */
async function probe<Result>(useHook: (argument) => Result, first?: unknown) {
  const { port1, port2 } = new MessageChannel()
  const handle = runStore(app, { endpoint: port2 })
  const store = createStore<typeof app>({}, port1, { optimistic: predictions({ tick }) })
  onTestFinished(() => (store.destroy(), port2.close()))
  await store.ready
  const results: Result[] = []
  const Probe = ({ argument }) => (results.push(useHook(argument)), null)
  const page = createContainer()
  const show = (argument: unknown) =>
    render(
      <StrictMode>
        <Provider store={store}>
          <Probe argument={argument} />
        </Provider>
      </StrictMode>,
      page,
    )
  show(first)
  const answered = () => settle(() => store.dispatch('nothing'))
  return { store, handle, page, show, answered, results, last: () => results.at(-1)! }
}

test('useField shows what is set at once, and renders for no other field and no answer', async () => {
  const { store, handle, results, last, answered } = await probe(() => useField('form', 'name'))
  const [, set] = last()
  handle.freeze()
  await settle(() => void (store.dispatch('rate', 5), set('Adam')))
  expect(last()).toEqual(['Adam', set])
  const renders = results.length
  handle.unfreeze()
  await answered()
  expect(results).toHaveLength(renders)
  expect(handle.getState().form).toEqual({ name: 'Adam', city: 'Oslo', rating: 5 })
})

test('useField follows its path, which may be missing', async () => {
  const { handle, show, last } = await probe((path: ['done']) => useField(...path), ['form', 'name'])
  show(['draft', 'text'])
  expect(last()[0]).toBe(undefined)
  show(['done'])
  await settle(() => last()[1](true))
  expect([last()[0], handle.getState().done, handle.getState().form.name]).toEqual([true, true, 'Ada'])
})

test('a predicted tick renders at once, and not again', async () => {
  const { store, handle, results, last, answered } = await probe(() => useSelector((state) => state))
  handle.freeze()
  await settle(() => void store.dispatch('tick', true))
  expect(last().done).toBe(true)
  const renders = results.length
  handle.unfreeze()
  await answered()
  expect(results).toHaveLength(renders)
})

const idle = { pending: false, error: undefined, result: undefined, cancel: expect.any(Function) }

test('useAction is pending, and then has the result or the error', async () => {
  const { last, answered } = await probe(() => useAction('save'))
  const [run] = last()
  expect(last()[1]).toEqual(idle)

  // Nobody else handles this rejection, and an unhandled one would fail the run.
  await settle(() => void run('a'))
  expect(last()[1]).toEqual({ ...idle, pending: true })
  await answered()
  saves.get('a')!.reject(new RangeError('Full'))
  await answered()
  expect(last()[1]).toMatchObject({ ...idle, error: { name: 'RangeError', message: 'Full' } })

  let call
  await settle(() => void (call = run('b')))
  expect(last()[1]).toEqual({ ...idle, pending: true })
  await answered()
  saves.get('b')!.resolve('saved')
  await answered()
  expect([last(), await call]).toEqual([[run, { ...idle, result: 'saved' }], 'saved'])
})

test("useAction follows only its own component's latest call, which it can cancel", async () => {
  const { last, answered } = await probe(() => [useAction('save'), useAction('save')])
  const [[run, { cancel }]] = last()
  let second
  await settle(() => void (run('first'), (second = run('second'))))
  await answered()
  saves.get('first')!.resolve('old')
  await answered()
  expect(last().map(([, state]) => state)).toEqual([{ ...idle, pending: true }, idle])
  await settle(() => (cancel(), expect(second).rejects.toMatchObject({ code: 'CANCELLED' })))
  expect(last()[0][1]).toEqual(idle)
})

test('useAction starts anew for another name, and a call outlives its component', async () => {
  const { page, show, last, answered } = await probe((name: 'save') => useAction(name), 'save')
  let call
  await settle(() => void (call = last()[0]('kept')))
  show('rate')
  expect(last()[1]).toEqual(idle)
  render(null, page)
  await answered()
  saves.get('kept')!.resolve('saved')
  expect(await call).toBe('saved')
})

test('both render on a server', () => {
  const Form = () => <p>{`${useField('form', 'name')[0]} ${useAction('save')[1].pending}`}</p>
  const store = createInlineStore({}, app)
  onTestFinished(store.destroy)
  const markup = renderToString(
    <Provider store={store}>
      <Form />
    </Provider>,
  )
  expect(markup).toBe('<p>Ada false</p>')
})
