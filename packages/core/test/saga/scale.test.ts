import { all, call, callAction, channel, delay, ensure, fork, put, race, select, take } from 'sidesaga/worker'
import { describe, expect, test, vi } from 'vitest'
import { inlineStore } from '../support/stores.ts'
import { outcomes } from './clock.ts'

vi.setConfig({ testTimeout: 60_000 })
const MANY = 100_000

const run = (saga, actions?) => inlineStore({ saga, ...actions }, { state: { n: 0 } }).store.dispatch('saga')

test('100,000 synchronous calls and puts complete', async () => {
  const total = await run(function* () {
    for (let n = 0; n < MANY; n++) yield* put({ n: yield* call(() => n + 1) })
    return yield* select(({ n }) => n)
  })
  expect(total).toBe(MANY)
})

describe.each([
  [MANY, 'calls', (next) => call(next)],
  [20_000, 'forks', (next) => fork(next)],
])('a chain of %i %s', (length, _, descend) => {
  function chain(bottom) {
    const counts = { entered: 0, left: 0 }
    function* link() {
      try {
        yield ++counts.entered < length ? descend(link) : bottom()
      } finally {
        counts.left++
      }
    }
    return { counts, link }
  }

  test.each([
    ['returns', () => delay(1), undefined],
    ['fails', () => Promise.reject(new Error('boom')), 'boom'],
  ])('%s in constant stack', async (_, bottom, outcome) => {
    const { counts, link } = chain(bottom)
    expect([await outcomes(run(link)), counts.left]).toEqual([[outcome], length])
  })

  test('is cancelled in constant stack', async () => {
    const { counts, link } = chain(() => delay(60_000))
    const started = run(link)
    started.cancel()
    expect([await outcomes(started), counts.left]).toEqual([['CANCELLED'], length])
  })
})

test('nested combinators and called actions run in constant stack', async () => {
  let nested = select(() => 1)
  for (let depth = 0; depth < 20_000; depth++) nested = (depth % 2 ? all : race)([nested])
  function* down(_state, left) {
    return left ? 1 + (yield* callAction('down', left - 1)) : (yield nested).length
  }
  expect(await run(() => callAction('down', 20_000), { down })).toBe(20_001)
})

test('more sagas than a call can have arguments wait at a bare yield together', async () => {
  function* one() {
    yield
    return 1
  }
  const results = await run(() => all(Array.from({ length: 1.5 * MANY }, () => call(one))))
  expect(results).toHaveLength(1.5 * MANY)
})

test('20,000 nested tasks with a cleanup each are cancelled in constant stack, innermost first', async () => {
  const left = []
  function* link(depth) {
    yield* ensure([left, 'push'], depth)
    yield* depth ? call(link, depth - 1) : delay(60_000)
  }
  const started = run(() => link(20_000))
  started.cancel()
  await outcomes(started)
  expect(left).toEqual(Array.from({ length: 20_001 }, (_, depth) => depth))
})

test('two tasks pass a value back and forth 100,000 times', async () => {
  const [ping, pong] = [channel(), channel()]
  function* player(from, to) {
    for (;;) {
      const hits = yield* take(from)
      to.put(hits + 1)
      if (hits >= MANY) return hits
    }
  }
  ping.put(0)
  expect(await run(() => all([player(ping, pong), player(pong, ping)]))).toEqual([MANY, MANY + 1])
})

test('a value passes through a pipeline of 20,000 tasks', async () => {
  const stages = Array.from({ length: 20_001 }, () => channel())
  function* stage(at) {
    stages[at + 1].put(1 + (yield* take(stages[at])))
  }
  const result = await run(function* () {
    for (let at = 0; at < 20_000; at++) yield* fork(stage, at)
    stages[0].put(0)
    return yield* take(stages[20_000])
  })
  expect(result).toBe(20_000)
})
