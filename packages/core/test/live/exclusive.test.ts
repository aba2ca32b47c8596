import { delay, ensure, exclusive, put } from 'sidesaga/worker'
import { expect, onTestFinished, test, vi } from 'vitest'
import { outcomes, pass, useVirtualClock } from '../saga/clock.ts'
import { inlineStore } from '../support/stores.ts'
import { modelWebLocks } from '../support/web-locks.ts'

useVirtualClock()

function useLocks(locks) {
  vi.stubGlobal('navigator', { locks })
  onTestFinished(() => void vi.unstubAllGlobals())
}

test('with no Web Locks, calls take turns in their store, and each waits for the cleanup of the last', async () => {
  useLocks(undefined)
  const log = []
  function* work(name) {
    log.push(`${name} begins`)
    yield* ensure(function* () {
      yield* delay(50)
      log.push(`${name} has cleaned up`)
    })
    yield* delay(100)
    if (name === 'c') throw new Error('failed')
    return name
  }
  const { store } = inlineStore({ run: (_, name) => exclusive('job', work, name) })
  const calls = ['a', 'b', 'c', 'd'].map((name) => store.dispatch('run', name))
  const ended = outcomes(...calls)
  await pass(10)
  calls[1].cancel()
  calls[0].cancel()
  await pass(1000)
  expect(await ended).toEqual(['CANCELLED', 'CANCELLED', 'failed', 'd'])
  expect(log).toEqual(['a', 'c', 'd'].flatMap((name) => [`${name} begins`, `${name} has cleaned up`]))
})

test('another store takes over from a frozen holder, which is cancelled when it wakes and waits again', async () => {
  const origin = modelWebLocks()
  function* follow() {
    try {
      yield* put({ isHolder: true })
      yield* delay(Infinity)
    } finally {
      yield* put({ isHolder: false })
    }
  }
  const tabs = [1, 2].map(() => {
    const thread = origin.thread()
    useLocks(thread.locks)
    return { ...thread, ...inlineStore({}, { start: () => exclusive('feed', follow) }) }
  })
  const holders = async (ms) => (await pass(ms), tabs.map(({ store }) => !!store.getState().isHolder))
  expect(await holders(60_000)).toEqual([true, false])
  tabs[0].freeze()
  expect((await holders(7000))[1]).toBe(true)
  tabs[0].wake()
  expect(await holders(0)).toEqual([false, true])
  tabs[1].store.destroy()
  expect((await holders(0))[0]).toBe(true)
})

test('one inside another of its name throws, where it would hang', async () => {
  useLocks(undefined)
  const { store } = inlineStore({ run: () => exclusive('a', () => exclusive('a', () => {})) })
  expect(await outcomes(store.dispatch('run'))).toEqual([expect.stringContaining('would wait for ever')])
})
