import { createStore } from 'sidesaga'
import { durable, step } from 'sidesaga/durable'
import { indexedDb } from 'sidesaga/persist'
import { getRow, listRows, setRow, table, updateRow } from 'sidesaga/table'
import { defineStore, put } from 'sidesaga/worker'
import { expect, test, vi } from 'vitest'
import { createBrowser, installBrowser } from '../persist/browser.ts'
import { createNetwork } from '../support/network.ts'
import { random, seedCount } from '../support/random.ts'
import { modelWebLocks } from '../support/web-locks.ts'
import { ModelServer } from './model-server.ts'

/* Two to four stores share a database and a server. They are killed and frozen between any two events. */

const SEEDS = seedCount(10)
const STEPS = 500
const FATES = [...Array(8).fill('answer'), 'refuse', 'lose the answer', 'hang', 'fail']

const withNewer = (rows, row) => (row.version > getRow(rows, row.id).version ? setRow(rows, row) : rows)

function definitionFor(name, send) {
  function* edit({ rows, count, seen }, call, id, queue) {
    yield* put({ count: count + 1, seen: [...seen, call] })
    yield* put({ rows: updateRow(rows, id, { isEdited: true }) })
    const ticket = yield* step('reserve', ({ key }) => send({ call, queue, step: 1 }, key))
    const row = yield* step('save', ({ key }) => send({ call, queue, step: 2, id, ticket }, key))
    if (row.refusal) throw new Error(row.refusal)
    yield* put(({ done }) => ({ rows: withNewer(rows, row), done: [...done, call] }))
  }
  const actions = {
    edit: durable(edit, { queue: (_call, _id, queue) => queue, timeout: 20_000 }),
    pushed: ({ rows }, pushed) => ({ rows: pushed.reduce(withNewer, rows) }),
  }
  const state = { count: 0, done: [], seen: [], rows: table('id', [...new ModelServer().rows.values()]) }
  const persist = indexedDb({ name, version: 1, follow: true, keys: ['count', 'done', 'rows'] })
  return defineStore(actions, { state, persist })
}

/** Each thread has a name of its own for the database, which is part of a lock's name. */
const underOneName = ({ request, query }, name) => ({
  request: (lock, ...rest) => request(lock.replace(`"${name}"`, '"db"'), ...rest),
  query: async () => ({
    held: (await query()).held.map((lock) => ({ ...lock, name: lock.name.replace('"db"', `"${name}"`) })),
  }),
})

class Simulation {
  server = new ModelServer()
  origin = modelWebLocks()
  browser = createBrowser()
  /** By number: its queue, and the calls whose dispatches had resolved when it was made. */
  calls = new Map()
  resolved = []
  rejected = []
  heard = new Set()
  surprises = []

  constructor(seed) {
    this.choose = random(seed)
    vi.mocked(Math.random).mockImplementation(() => this.choose.below(2 ** 30) / 2 ** 30)
    this.tabs = Array.from({ length: 2 + this.choose.below(3) }, () => this.openTab())
  }

  openTab() {
    const answers = []
    const thread = this.browser.addThread(() => [answers, ...network.busyWires()])
    const locks = this.origin.thread()
    const send = (body, key) =>
      thread.status === 'killed'
        ? new Promise(() => {})
        : this.server.send(body, key, (job) => answers.push(job))
    const network = createNetwork(definitionFor(thread.name, send))
    vi.stubGlobal('navigator', { locks: underOneName(locks.locks, thread.name) })
    const worker = network.open()
    vi.stubGlobal('navigator', undefined)
    const onError = (error) => {
      if (error.message === 'no') this.heard.add(error.args[0])
      else if (error.code !== 'STORAGE') this.surprises.push(error)
    }
    const store = createStore({}, worker, { onError, connectTimeout: Infinity })
    store.subscribe(({ state: { count, done = [] } }) => {
      if (new Set(done).size < done.length || count < done.length) this.surprises.push({ count, done })
    })
    return { thread, locks, store }
  }

  dispatch({ store }) {
    const call = this.calls.size + 1
    const queue = this.choose.pick([undefined, undefined, 'other'])
    this.calls.set(call, { queue, after: [...this.resolved] })
    store.dispatch('edit', call, this.choose.pick(['a', 'b', 'c']), queue).then(
      () => this.resolved.push(call),
      () => this.rejected.push(call),
    )
  }

  kill(tab) {
    this.browser.kill(tab.thread, () => this.choose.chance(0.5))
    tab.locks.kill()
    this.tabs[this.tabs.indexOf(tab)] = this.openTab()
  }

  wake({ thread, locks }) {
    Object.assign(thread, { status: 'awake', isFull: false })
    locks.wake()
  }

  push = ({ store }) => void store.dispatch('pushed', [...this.server.rows.values()]).catch(() => {})

  async runTasks(most) {
    for (let tasks = 0; tasks < most && (await this.browser.runTask(this.choose));) tasks++
  }

  async pass(seconds) {
    for (let second = 0; second < seconds; second++) {
      vi.advanceTimersByTime(1000)
      await this.browser.runMicrotasks()
    }
  }

  async step() {
    const { choose, server, browser } = this
    const tab = choose.pick(this.tabs)
    const { length } = server.underWay
    const events = [
      [260, () => this.runTasks(choose.pick([1, 3, 10, 40]))],
      [100, () => length && server.handle(choose.below(length), choose.pick(FATES))],
      [22, () => this.dispatch(tab)],
      [24, () => this.wake(tab)],
      [24, () => this.pass(choose.pick([1, 1, 7]))],
      [8, () => ((tab.thread.status = 'frozen'), tab.locks.freeze())],
      [8, () => this.kill(tab)],
      [8, () => (server.change(choose.pick(['a', 'b', 'c']), 0), this.push(tab))],
      [2, () => browser.drop(tab.thread, choose.chance(0.5))],
      [2, () => browser.failWrites(tab.thread)],
      [1, () => (tab.thread.isFull = true)],
    ]
    let ticket = choose.below(events.reduce((sum, [weight]) => sum + weight, 0))
    await events.find(([weight]) => (ticket -= weight) < 0)[1]()
    await browser.runMicrotasks()
  }

  /** All wake, the server answers all, and time passes until no entry is left. */
  async finish() {
    const { server } = this
    for (const tab of this.tabs) this.wake(tab)
    for (let round = 0, pending = [1]; pending.length; round++) {
      if (round > 300) throw new Error(`These entries never end: ${JSON.stringify(pending)}`)
      do {
        while (server.underWay.length) server.handle(0, 'answer')
        await this.runTasks(Infinity)
      } while (server.underWay.length)
      for (const tab of this.tabs) if (tab.store.status === 'failed') this.kill(tab)
      await this.pass(2)
      const lists = Promise.all(this.tabs.map(({ store }) => store.query('durable/pending')))
      await this.runTasks(Infinity)
      pending = (await lists).flat()
    }
    for (const tab of this.tabs) {
      this.push(tab)
      await this.runTasks(Infinity)
    }
  }

  check() {
    const { server, calls, resolved, rejected } = this
    const { done } = this.tabs[0].store.getState()
    const saved = server.log.filter(({ step, call }) => step === 2 && !server.refused.has(call))
    const sorted = (numbers) => numbers.toSorted((a, b) => a - b)
    expect(this.surprises).toEqual([])
    expect(server.repeats, 'finished, and run again').toEqual([])
    expect(sorted(done), 'in the state, and at the server').toEqual(sorted(saved.map(({ call }) => call)))
    const lost = resolved.filter((call) => !done.includes(call) && !this.heard.has(call))
    expect(lost, 'neither carried out nor heard of').toEqual([])
    const sent = server.log.filter(({ call }) => rejected.includes(call))
    expect(sent, 'rejected, and sent').toEqual([])

    for (const { store } of this.tabs) {
      const { rows, count, seen, done: own } = store.getState()
      expect([listRows(rows), count, own]).toEqual([[...server.rows.values()], done.length, done])
      const wrong = seen.filter((call, at) => seen.indexOf(call) !== at || !done.includes(call))
      expect(wrong, 'puts to a key that is not stored').toEqual([])
    }
    for (const [at, { call, queue }] of server.log.entries()) {
      const { after } = calls.get(call)
      const overtaken = server.log
        .slice(at)
        .filter((late) => late.queue === queue && after.includes(late.call))
      expect(overtaken, 'overtaken by a later call').toEqual([])
    }
    return { done: done.length, refused: server.refused.size }
  }
}

test(
  'a call whose dispatch has resolved is carried out once and in order, or a page hears that it failed',
  { timeout: 60_000 + SEEDS * 4000 },
  async () => {
    installBrowser()
    vi.spyOn(Math, 'random')
    const tally = { done: 0, refused: 0 }
    for (let seed = Number(process.env.FIRST_SEED ?? 0), last = seed + SEEDS; seed < last; seed++) {
      vi.mocked(Math.random).mockClear()
      const simulation = new Simulation(seed)
      try {
        for (let step = 0; step < STEPS; step++) await simulation.step()
        await simulation.finish()
        for (const [name, count] of Object.entries(simulation.check())) tally[name] += count
      } catch (error) {
        error.message = `With FIRST_SEED=${seed}: ${error.message}`
        throw error
      }
    }
    if (process.env.SEEDS) console.log(tally)
    if (SEEDS > 1) expect([tally.done > 0, tally.refused > 0]).toEqual([true, true])
  },
)
