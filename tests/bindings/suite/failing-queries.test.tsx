import { createInlineStore } from 'sidesaga/inline'
import { defineStore } from 'sidesaga/worker'
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest'
import { Provider, settle, useSuspenseQuery } from '#library'
import { Suspense } from '#suspense'
import { Boundary, createContainer, forgetReports, mount } from './support/page.tsx'

beforeEach(() => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] }))
afterEach(() => void vi.useRealTimers())

async function pass(ms: number) {
  for (let passed = 0; passed < ms; passed += 50) {
    await settle(async () => (await vi.advanceTimersByTimeAsync(50), new Promise(setImmediate)))
  }
}

/** Its query takes so many milliseconds, and then fails unless it is told not to. */
function slowStore(runs: number[] = []) {
  async function after(_state, ms: number, succeeds: boolean) {
    runs.push(ms)
    await new Promise((resolve) => setTimeout(resolve, ms))
    if (!succeeds) throw new Error(`Failed ${ms};`)
    return `Loaded ${ms};`
  }
  const store: any = createInlineStore({}, defineStore({}, { queries: { after } }), { onError() {} })
  onTestFinished(store.destroy)
  return { store, runs }
}

const Value = ({ ms, succeeds }) => <p>{useSuspenseQuery<string>('after', ms, succeeds)}</p>
const Slow = ({ ms, succeeds = false }) => (
  <Boundary>
    <Value ms={ms} succeeds={succeeds} />
  </Boundary>
)

test.each([[[300, 700]], [[700, 300]], [[100, 5000]], [[300, 1500, 2900]]])(
  'queries under one Suspense that fail after %j ms reach their boundaries, and run once each',
  async (times) => {
    const { store, runs } = slowStore()
    const page = createContainer()
    const all = times.map((ms) => <Slow key={ms} ms={ms} />)
    await settle(() => mount(store, <Suspense fallback="Loading">{all}</Suspense>, page))
    await pass(times.reduce((sum, ms) => sum + ms) + 500)
    expect([page.textContent, runs]).toEqual([times.map((ms) => `Failed ${ms};`).join(''), times])
    forgetReports()
  },
)

test("an error waits for a sibling that loads, though that is another store's", async () => {
  const { store, runs } = slowStore()
  const page = createContainer()
  const both = (
    <Suspense fallback="Loading">
      <Slow ms={100} />
      <Provider store={slowStore(runs).store}>
        <Slow ms={4000} succeeds />
      </Provider>
    </Suspense>
  )
  await settle(() => mount(store, both, page))
  await pass(4600)
  expect([page.textContent, runs]).toEqual(['Failed 100;Loaded 4000;', [100, 4000]])
  forgetReports()
})

test('a retry runs the query anew, while something elsewhere is still suspended', async () => {
  const { store, runs } = slowStore()
  const page = createContainer()
  const show = (attempt: number) =>
    settle(() =>
      mount(
        store,
        [100, 3000].map((ms) => (
          <Suspense key={ms === 100 ? attempt : 'other'} fallback="Loading;">
            <Slow ms={ms} />
          </Suspense>
        )),
        page,
      ),
    )
  await show(1)
  await pass(2000)
  expect(page.textContent).toBe('Failed 100;Loading;')
  await show(2)
  await pass(1500)
  expect([page.textContent, runs]).toEqual(['Failed 100;Failed 3000;', [100, 3000, 100]])
  forgetReports()
})
