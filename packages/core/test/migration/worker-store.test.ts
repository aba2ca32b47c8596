import { Worker } from 'node:worker_threads'
import { createStore } from 'sidesaga'
import { kuker } from 'sidesaga/devtools'
import { expect, onTestFinished, test, vi } from 'vitest'

function openWeather() {
  const worker = new Worker(new URL('weather.worker.js', import.meta.url))
  const store = createStore({ degrees: 20, forecast: null }, worker)
  onTestFinished(store.destroy)
  return store
}

test('a worker-store program runs on a real thread with only its imports changed', async () => {
  const store = openWeather()
  const heard = []
  store.subscribe(({ state, action }) => heard.push([action, state.degrees, state.phase]))
  // As in worker-store, the program awaits no dispatch and watches the state instead.
  const shown = (read) => expect.poll(() => read(store.getState()), { timeout: 20_000 })

  for (const name of ['warmer', 'warmer', 'cooler']) void store.dispatch(name)
  void store.dispatch('lookUp', 'Oslo')
  await shown((state) => state.forecast?.city).toBe('Oslo')
  void store.dispatch('refresh')
  await shown((state) => state.forecast).toEqual({ city: 'OSLO', sky: 'clear' })

  expect(heard).toEqual([
    [null, 20, undefined],
    ['@init', 20, undefined],
    ['warmer', 21, undefined],
    ['warmer', 22, undefined],
    ['cooler', 21, undefined],
    ['lookUp', 21, undefined],
    ['refresh', 21, 'asking'],
    ['refresh', 21, 'answered'],
  ])
}, 60_000)

test('worker-store: kuker shows each action with its state', async () => {
  const postMessage = vi.fn()
  vi.stubGlobal('window', { location: { origin: 'https://weather.example' }, postMessage })
  onTestFinished(() => vi.unstubAllGlobals())
  const store = openWeather()
  kuker(store)
  await store.dispatch('warmer')
  expect(postMessage.mock.calls.map(([{ label, state }]) => `${label} ${state.degrees}`)).toEqual([
    '@initial 20',
    '@init 20',
    'warmer 21',
  ])
}, 60_000)
