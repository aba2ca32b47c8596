import { createStore, supervise } from 'sidesaga'
import { defineStore, latest, put, serial } from 'sidesaga/worker'
import { expect, test } from 'vitest'
import { spell } from '../support/exact.ts'
import { createNetwork } from '../support/network.ts'
import { random, seedCount } from '../support/random.ts'

const SEEDS = seedCount(60)
const STEPS = 150
const turn = () => new Promise((resolve) => setImmediate(resolve))
const topRows = ({ rows }, count) => rows.toSorted((a, b) => b.token - a.token).slice(0, count)

async function simulate(seed) {
  const choose = random(seed)
  /** The token of each call whose action has started, in order, and what running sagas wait for. */
  const started = []
  const waits = []
  const wait = () => new Promise((resolve) => waits.push(resolve))
  const logged = (action) => (state, token) => (started.push(token), action(state, token))
  const add = ({ rows }, token) => ({ rows: [...rows, { token }].slice(-12) })
  function* slow(_state, token) {
    try {
      yield put({ busy: token })
      yield wait()
      yield put((state) => add(state, token))
      return token
    } finally {
      yield put({ busy: 0 })
    }
  }
  const actions = {
    add: logged(add),
    reverse: logged(({ rows }) => ({ rows: rows.toReversed() })),
    later: logged(async (_state, token) => (await wait(), (state) => add(state, token))),
    fail: logged(() => JSON.parse('{')),
    slow: logged(slow),
    latest: logged(latest(slow)),
    serial: logged(serial(slow)),
    burst: logged(function* (_state, token) {
      for (let count = 0; count < 70; count++) yield put({ count: [token, count] })
    }),
  }
  const network = createNetwork(defineStore(actions, { state: { rows: [], text: '' }, queries: { topRows } }))

  const pages = []
  const calls = []
  const unexpected = []
  let lastToken = 0

  function openPage() {
    const worker = supervise(() => network.open())
    const onError = (error) =>
      error.name === 'SyntaxError' || error.code === 'WORKER_LOST' || unexpected.push(error)
    const store = createStore({}, worker, { onError })
    if (choose.chance(0.5)) store.subscribe(() => {})
    pages.push({ store, worker, watches: [], tokens: [] })
  }

  function track(promise, token) {
    const call = { promise, endings: [] }
    promise.then(
      (value) => call.endings.push(value === undefined || value === token ? 'done' : `wrong result ${value}`),
      (error) => call.endings.push(error.code ?? error.name),
    )
    calls.push(call)
  }

  const deliver = () => choose.pick(network.busyWires())?.shift()()
  const moves = [
    [30, deliver],
    [8, () => waits.splice(choose.below(waits.length), 1)[0]?.()],
    [
      16,
      ({ store, tokens }) => {
        tokens.push(++lastToken)
        track(store.dispatch(choose.pick(Object.keys(actions)), lastToken), lastToken)
      },
    ],
    [
      5,
      ({ store }) =>
        track(store.setState(choose.pick([{ text: `t${++lastToken}` }, { form: { id: ++lastToken } }]))),
    ],
    [4, () => choose.pick(calls.slice(-5))?.promise.cancel?.()],
    [
      2,
      ({ store, watches }) => {
        const watch = { count: 1 + choose.below(4) }
        watch.stop = store.watch('topRows', [watch.count], (value) => (watch.value = value))
        watches.push(watch)
      },
    ],
    [1, ({ watches }) => watches.pop()?.stop()],
    [2, () => pages.length < 4 && openPage()],
    [1, () => pages.length > 1 && pages.splice(choose.below(pages.length), 1)[0].store.destroy()],
    [
      1,
      () => {
        network.kill()
        for (const { worker } of pages) worker.restart()
      },
    ],
  ].flatMap(([weight, move]) => Array.from({ length: weight }, () => move))

  openPage()
  for (let step = 0; step < STEPS; step++) {
    choose.pick(moves)(choose.pick(pages))
    if (choose.chance(0.5)) await turn()
  }
  for (let quietTurns = 0; quietTurns < 10; quietTurns++) {
    if (waits.length || network.busyWires().length) quietTurns = 0
    waits.shift()?.()
    deliver()
    await turn()
  }

  const where = `seed ${seed}`
  const state = structuredClone(network.handle.getState())
  expect(unexpected, where).toEqual([])
  for (const { endings } of calls) {
    expect(endings, where).toEqual([
      expect.stringMatching(/^(done|CANCELLED|CLOSED|WORKER_LOST|SyntaxError)$/),
    ])
  }
  expect(new Set(started).size, where).toBe(started.length)
  for (const { store, watches, tokens } of pages) {
    expect(store.status, where).toBe('ready')
    expect(spell(store.getState()), where).toBe(spell(state))
    for (const { value, count } of watches) expect(value, where).toEqual(topRows(state, count))
    const own = started.filter((token) => tokens.includes(token))
    expect(own, where).toEqual(own.toSorted((a, b) => a - b))
    store.destroy()
  }
  while (network.busyWires().length) deliver()
  return calls.flatMap(({ endings }) => endings)
}

test(
  'whatever pages and workers do, each call settles once and each mirror ends exact',
  { timeout: 30_000 + SEEDS * 500 },
  async () => {
    const endings = new Set()
    for (let seed = 0; seed < SEEDS; seed++) for (const ending of await simulate(seed)) endings.add(ending)
    expect(endings).toEqual(new Set(['CANCELLED', 'CLOSED', 'SyntaxError', 'WORKER_LOST', 'done']))
  },
)
