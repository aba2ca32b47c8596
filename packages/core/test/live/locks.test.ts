// The locks are not exported, so these tests import the source.
import { expect, test, vi } from 'vitest'
import { createLocks } from '../../src/locks/locks.ts'
import { pass, useVirtualClock } from '../saga/clock.ts'
import { random, seedCount } from '../support/random.ts'
import { modelWebLocks } from '../support/web-locks.ts'

useVirtualClock()

/** A store on a thread of its own, which wants a name for good. */
function contender(origin, name = 'socket') {
  const thread = origin.thread()
  const locks = createLocks(thread.locks)
  const self = { ...thread, holds: false, starts: 0 }
  const ask = () =>
    (self.release = locks.request(name, {
      start() {
        self.holds = true
        self.starts++
      },
      lose() {
        self.holds = false
        self.release()
        ask()
      },
    }))
  ask()
  return self
}

const holding = (...stores) => stores.map((store) => store.holds)

test('a holder that is awake keeps its name, and the next starts at once when that is killed', async () => {
  const origin = modelWebLocks()
  const [a, b, other] = [contender(origin), contender(origin), contender(origin, 'other')]
  await pass(600_000)
  expect([a.starts, b.starts, other.starts]).toEqual([1, 0, 1])

  a.kill()
  await pass(0)
  expect(b.holds).toBe(true)
})

test('a frozen holder loses its name within seconds, learns of it when it wakes, and waits again', async () => {
  const origin = modelWebLocks()
  const [a, b] = [contender(origin), contender(origin)]
  await pass(10_500)
  a.freeze()
  await pass(2500)
  expect(b.holds).toBe(false)
  await pass(3500)
  expect(b.holds).toBe(true)

  a.wake()
  await pass(60_000)
  expect(holding(a, b)).toEqual([false, true])
  b.release()
  await pass(0)
  expect(a.starts).toBe(2)
})

test('a waiter that was granted the name while frozen, and lost it again, never starts', async () => {
  const origin = modelWebLocks()
  const [a, b, c] = [contender(origin), contender(origin), contender(origin)]
  await pass(0)
  b.freeze()
  a.kill()
  await pass(6000)
  b.wake()
  await pass(60_000)
  expect([b.starts, c.starts]).toEqual([0, 1])
})

test('when all were frozen together, the holder keeps its name', async () => {
  const origin = modelWebLocks()
  const stores = [contender(origin), contender(origin)]
  await pass(2500)
  for (const store of stores) store.freeze()
  await pass(3_600_000)
  for (const store of stores.toReversed()) store.wake()
  await pass(60_000)
  expect(stores.map((store) => store.starts)).toEqual([1, 0])
})

test.each([
  ['Web Locks', () => modelWebLocks().thread().locks],
  ['none', () => null],
  ['refused ones', () => ({ request: () => Promise.reject(new DOMException('', 'SecurityError')) })],
])('requests of one store take turns in order, and leave no timer, with %s', async (_, manager) => {
  const locks = createLocks(manager())
  const started = []
  const releases = [1, 2, 3, 4].map((n) => locks.request('name', { start: () => started.push(n) }))
  expect(started).toEqual([])
  await pass(10_000)
  expect(started).toEqual([1])

  for (const at of [1, 0, 0]) releases[at]()
  await pass(10_000)
  expect(started).toEqual([1, 3])
  for (const at of [2, 3]) releases[at]()
  await pass(0)
  expect([started, vi.getTimerCount()]).toEqual([[1, 3], 0])
})

test('whatever freezes, wakes, dies and joins, soon exactly one store that is awake holds the name', async () => {
  for (let seed = 0; seed < seedCount(20); seed++) {
    const { pick, below } = random(seed)
    const origin = modelWebLocks()
    const awake = new Set()
    const frozen = new Set()
    const move = (from, to, act) => () => {
      const store = pick([...from])
      if (!from.delete(store)) return
      to?.add(store)
      store[act]()
    }
    const join = () => awake.add(contender(origin))
    const events = [
      join,
      move(awake, frozen, 'freeze'),
      move(frozen, awake, 'wake'),
      move(awake, null, 'kill'),
    ]
    const holders = () => [...awake].filter((store) => store.holds).length

    for (let round = 0; round < 10; round++) {
      for (let step = 0; step < 4; step++) {
        pick(events)()
        await pass(below(3000))
        expect(holders(), `seed ${seed}`).toBeLessThan(2)
      }
      await pass(6000)
      expect(holders(), `seed ${seed}`).toBe(Math.min(awake.size, 1))
    }
    vi.clearAllTimers()
  }
})
