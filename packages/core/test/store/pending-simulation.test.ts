import { isDeepStrictEqual } from 'node:util'
import { createStore, predictions, supervise } from 'sidesaga'
import { defineStore, latest, put } from 'sidesaga/worker'
import { expect, test } from 'vitest'
import { spell } from '../support/exact.ts'
import { createNetwork } from '../support/network.ts'
import { random, seedCount } from '../support/random.ts'

const SEEDS = seedCount(30)
const STEPS = 150
const turn = () => new Promise((resolve) => setImmediate(resolve))
const FIELDS = ['a', 'b', '__proto__']

// Each change leaves its token behind, so a state says which changes it holds.
const add = ({ log }, token) => ({ log: [...log, { token }] })
const mark = ({ marks }, token) => ({ marks: { ...marks, [token]: true } })
// These contend for the same cells, so their order matters. The action `fillUnseen` does the same with no prediction.
const fill = ({ cells }, token, field) => ({ cells: { ...cells, [field]: token } })
const fills = { fill, fillLate: fill, fillEarly: fill, fillAndFail: fill }
const guesses = { add, later: add, slow: mark, latest: mark, fail: mark, wrong: mark, ...fills }
const isFill = ({ name }) => name.startsWith('fill')

const writesIn = ({ text, form }) => [text, ...Object.values(form).map(({ token }) => token)]
const tokensIn = (state) => [
  ...writesIn(state),
  ...state.log.map(({ token }) => token),
  ...Object.keys(state.marks).map(Number),
]

/** What a call does to the page's state while it is pending, written without the library. */
function applyByHand(state, { name, token, field }) {
  if (name === 'fillByPath') return { ...state, ...fill(state, token, field) }
  if (name === 'setState') return { ...state, text: token }
  if (name === 'setIn') return { ...state, form: { ...state.form, [field]: { token } } }
  if (name === 'refused' || name === 'fillUnseen') return state
  return { ...state, ...guesses[name](state, token, field) }
}

async function simulate(seed) {
  const choose = random(seed)
  const where = `seed ${seed}`
  const waits = []
  const wait = () => new Promise((resolve) => waits.push(resolve))
  /** The tokens of calls that a worker has ended, and that need not stay in the state. */
  const ended = new Set()
  function* slow(_state, token) {
    yield put({ busy: token })
    yield wait()
    yield put((state) => mark(state, token))
  }
  const actions = {
    add,
    later: async (_state, token) => (await wait(), (state) => add(state, token)),
    slow,
    latest: latest(slow),
    fail: async (_state, token) => (await wait(), ended.add(token), JSON.parse('{')),
    wrong: (_state, token) => (ended.add(token), { busy: token }),
    fill,
    fillUnseen: fill,
    fillLate: async (_state, ...args) => (await wait(), (state) => fill(state, ...args)),
    *fillEarly(state, ...args) {
      yield put(fill(state, ...args))
      yield wait()
    },
    fillAndFail: async (_state, token) => (await wait(), ended.add(token), JSON.parse('{')),
    *burst(_state, token) {
      for (let count = 0; count < 70; count++) yield put({ busy: [token, count] })
    },
  }
  const state = { log: [], marks: {}, form: {}, cells: {}, text: 0, busy: 0, untouched: [{}] }
  const network = createNetwork(defineStore(actions, { state, queries: { size: ({ log }) => log.length } }))

  /** Every state that a worker has had. */
  const committed = [state]
  const pages = []
  const faults = []
  let lastToken = 0
  let heard

  function openPage() {
    const worker = supervise(() => network.open())
    const onError = ({ name, code, stack }) =>
      name === 'SyntaxError' || code === 'WORKER_LOST' || code === 'BAD_PATH' || faults.push(stack)
    const store = createStore(structuredClone(state), worker, { onError, optimistic: predictions(guesses) })
    const page = { store, worker, calls: new Set(), fills: [], untouched: store.getState().untouched }
    const look = ({ log, untouched }) => {
      if (new Set(log.map(({ token }) => token)).size < log.length) faults.push('An action shows twice.')
      if (untouched !== page.untouched) faults.push('What nothing touched is another object.')
    }
    if (choose.chance(0.5)) store.subscribe(({ state }) => look(state))
    if (choose.chance(0.7)) store.observe(look)
    if (choose.chance(0.5)) store.watch('size', [], () => {})
    pages.push(page)
  }

  function start({ store, calls, fills }, name) {
    const call = { name, token: ++lastToken, field: choose.pick(FIELDS) }
    const { token, field } = call
    const before = store.getState()
    if (name === 'setState') call.promise = store.setState({ text: token })
    else if (name === 'setIn') call.promise = store.setIn(['form', field], { token })
    else if (name === 'refused') call.promise = store.setIn(['missing', field], token)
    else if (name === 'fillByPath') call.promise = store.setIn(['cells', field], token)
    else call.promise = store.dispatch(name, token, field)
    expect(spell(store.getState()), where).toBe(spell(applyByHand(before, call)))
    const forget = () => calls.delete(call)
    calls.add(call)
    if (isFill(call)) fills.push(call)
    call.promise.then(() => ((call.hasSucceeded = true), forget()), forget)
  }

  /**
   * The mirror is a state that a worker had, with the unsettled calls applied in order. One whose token is in that state
   * is left out. One that has ended in the worker otherwise may be either way, since its answer comes later.
   */
  function checkMirror({ store, calls }) {
    const shown = store.getState()
    function explains(confirmed) {
      let expected = confirmed
      for (const call of calls) {
        const mayHaveGone = ended.has(call.token) || call.isCancelled || call.name === 'latest'
        if (tokensIn(confirmed).includes(call.token)) continue
        if (!mayHaveGone || tokensIn(shown).includes(call.token)) expected = applyByHand(expected, call)
      }
      return isDeepStrictEqual({ ...shown, cells: 0 }, { ...expected, cells: 0 })
    }
    // No pending change touches `busy`, which so narrows the search.
    const candidates = committed.filter(({ busy }) => String(busy) === String(shown.busy))
    if (!candidates.some(explains)) expect.fail(`${where}: no state leads to ${spell(shown)}`)
  }

  /**
   * A cell shows nothing from a call that the page has followed with another, unless the worker really committed the two
   * the other way round. And it shows nothing but what a worker has had, or what a pending call puts there.
   */
  function checkCells({ store, calls, fills }) {
    const { cells } = store.getState()
    for (const field of FIELDS) {
      const own = fills.filter((call) => call.field === field)
      const shown = Object.hasOwn(cells, field) ? cells[field] : undefined
      const committedAt = (token) => committed.findIndex((one) => one.cells[field] === token)
      const source = own.find(({ token }) => token === shown)
      if (shown && committedAt(shown) < 0 && !calls.has(source)) expect.fail(`${where}: ${shown} is made up`)

      for (const call of own) {
        const isPredicted = calls.has(call) && call.name !== 'fillUnseen' && !call.isCancelled
        const mustShow = call.hasSucceeded || (isPredicted && !ended.has(call.token))
        const fromThenOn = own.filter(({ token }) => token >= call.token)
        const commits = fromThenOn.map(({ token }) => committedAt(token)).filter((at) => at >= 0)
        const wasOverwritten = commits.some((at) => at < committedAt(shown))
        const isCovered = source ? source.token < call.token && !wasOverwritten : !commits.length
        if (mustShow && isCovered) expect.fail(`${where}: ${shown} shows over ${call.name} ${call.token}`)
      }
    }
  }

  function listenToWorker() {
    if (heard === network.handle) return
    heard = network.handle
    heard.subscribe(({ state: now }) => {
      committed.push(now)
      for (const token of writesIn(now)) ended.add(token)
    })
  }

  const deliver = () => choose.pick(network.busyWires())?.shift()()
  const moves = [
    [40, deliver],
    [8, () => waits.splice(choose.below(waits.length), 1)[0]?.()],
    [12, (page) => start(page, choose.pick(Object.keys(guesses)))],
    [10, (page) => start(page, choose.pick(['setIn', 'setIn', 'setState', 'refused']))],
    [12, (page) => start(page, choose.pick([...Object.keys(fills), 'fillByPath', 'fillUnseen']))],
    [2, ({ store }) => void store.dispatch('burst', ++lastToken)],
    [
      3,
      ({ calls }) => {
        const call = choose.pick([...calls].filter(({ promise }) => promise.cancel))
        call?.promise.cancel()
        if (call) call.isCancelled = true
      },
    ],
    [2, () => pages.length < 3 && openPage()],
    [
      1,
      () => {
        network.kill()
        for (const { store, worker, calls } of pages) {
          if (store.status === 'ready') for (const call of calls) call.isCancelled = true
          worker.restart()
        }
      },
    ],
  ].flatMap(([weight, move]) => Array.from({ length: weight }, () => move))

  openPage()
  for (let step = 0; step < STEPS; step++) {
    if (network.isRunning) listenToWorker()
    choose.pick(moves)(choose.pick(pages))
    // To look makes the mirror work its state out, so half the runs leave that to the listeners between turns.
    if (seed % 2) pages.forEach(checkCells)
    if (choose.chance(0.5)) continue
    await turn()
    pages.forEach(checkMirror)
    pages.forEach(checkCells)
  }
  for (let quietTurns = 0; quietTurns < 10; quietTurns++) {
    if (waits.length || network.busyWires().length) quietTurns = 0
    waits.shift()?.()
    deliver()
    await turn()
  }

  expect(faults, where).toEqual([])
  for (const { store, calls } of pages) {
    expect([...calls], where).toEqual([])
    expect(spell(store.getState()), where).toBe(spell(network.handle.getState()))
    store.destroy()
  }
  while (network.busyWires().length) deliver()
}

test(
  'whatever happens, the mirror is a confirmed state with the pending changes in order, and a later write over an earlier',
  { timeout: 30_000 + SEEDS * 500 },
  async () => {
    for (let seed = 0; seed < SEEDS; seed++) await simulate(seed)
  },
)
