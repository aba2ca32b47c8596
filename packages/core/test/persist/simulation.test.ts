import { createStore, supervise } from 'sidesaga'
import { createInlineStore } from 'sidesaga/inline'
import { indexedDb, saved } from 'sidesaga/persist'
import { getRow, setRow, table } from 'sidesaga/table'
import { defineStore, put } from 'sidesaga/worker'
import { expect, test, vi } from 'vitest'
import { createNetwork } from '../support/network.ts'
import { random, seedCount } from '../support/random.ts'
import { createBrowser, installBrowser } from './browser.ts'

/*
 * Two to four stores share a database, while every kind of mishap befalls them. Each commit adds its own number to the
 * lists in one to three keys, so a list tells which commits it holds, and on what they built. Others add a row of their
 * own to a table, and change a key of their worker's own. Both hold Blobs, and neither may ever conflict.
 */

const SEEDS = seedCount(12)
const STEPS = 500
const KEYS = ['a', 'b', 'c', 'd', 'e', 'f']
const EMPTY = { ...Object.fromEntries(KEYS.map((key) => [key, []])), rows: table('id') }
const RECOVERED = { status: 'awake', isFull: false }
const idsIn = (state) => KEYS.flatMap((key) => state[key] ?? [])
const listsOf = (state) => KEYS.map((key) => state[key] ?? [])

class Simulation {
  /** By number: the lists that it made, its worker, and how many deletions had come before. */
  commits = new Map()
  confirmed = new Set()
  lost = new Set()
  /** What was in a database that has been deleted. */
  wiped = new Set()
  /** The calls that open pages have made. A deletion that begins later must wipe them, whether they have run or not. */
  made = []
  /** The rows that were confirmed, each with how many deletions had come before, and those that met a conflict. */
  rows = new Map()
  contested = []
  deletions = { begun: 0, ended: 0 }
  version = 1
  lastId = 0

  constructor(seed, tally) {
    this.choose = random(seed)
    this.tally = tally
    this.browser = createBrowser()
  }

  async start() {
    if (this.choose.chance(0.3)) {
      const request = indexedDB.open(this.browser.name, 1)
      request.onupgradeneeded = () => {
        request.result.createObjectStore('state').put([], 'a')
        request.result.createObjectStore('meta').put({ version: 1, revision: 'first' }, 'head')
      }
      request.onsuccess = () => request.result.close()
      await this.settle()
    }
    this.tabs = Array.from({ length: 2 + this.choose.below(3) }, () => ({}))
    for (const tab of this.tabs) this.openTab(tab)
  }

  startWorker() {
    const { choose, commits, deletions, version } = this
    const worker = { version, follow: choose.chance(0.8) }
    worker.thread = this.browser.addThread(() => worker.network.busyWires())
    const actions = {
      *add(state, id, keys, padding) {
        const lists = Object.fromEntries(keys.map((key) => [key, [...state[key], id]]))
        commits.set(id, { lists, worker, deletions: deletions.ended })
        yield* put({ ...lists, ...(padding && { [`${keys[0]} padding`]: String(id % 10).repeat(padding) }) })
      },
      *own(state, id) {
        const key = `profile of ${worker.thread.name}`
        const { photo = new Blob(['profile']) } = state[key] ?? {}
        const before = deletions.ended
        yield* put({ [key]: { id, photo }, rows: setRow(state.rows, { id, photo: new Blob([`${id}`]) }) })
        yield* saved()
        return before
      },
      *save(state, ...args) {
        if (args.length) yield* actions.add(state, ...args)
        yield* saved()
      },
    }
    const persist = indexedDb({
      name: worker.thread.name,
      version,
      follow: worker.follow,
      migrate: (old) => old,
    })
    const kind = choose.pick([{}, {}, { mutable: true }, { mutable: true, view: (state) => ({ ...state }) }])
    // Such a store notes a burst of commits as one, since each would take a copy.
    worker.mergesBursts = !!kind.view
    worker.network = createNetwork(defineStore(actions, { state: EMPTY, persist, ...kind }))
    return worker
  }

  openTab(tab) {
    tab.worker = this.startWorker()
    tab.errors = []
    tab.isResumed = false
    const { errors } = tab
    const onError = (error) => {
      errors.push(error)
      this.tally[error.reason ?? error.code] = (this.tally[error.reason ?? error.code] ?? 0) + 1
    }
    const supervisor = supervise(() => tab.worker.network.open())
    tab.restart = supervisor.restart
    tab.store = createStore({}, supervisor, { onError, connectTimeout: Infinity })
  }

  commit(tab) {
    const { choose } = this
    const id = ++this.lastId
    if (tab.store.status === 'ready') this.made.push({ id, thread: tab.worker.thread })
    if (choose.chance(0.2)) return this.commitOwn(tab, id)
    const keys = choose.shuffle(KEYS).slice(0, choose.pick([1, 1, 1, 2, 3]))
    // Some writes are heavy enough to call for a snapshot, and a few to be one.
    const padding = choose.chance(0.05) ? (choose.chance(0.04) ? 1_100_000 : 30_000) : 0
    if (choose.chance(0.4)) return void tab.store.dispatch('add', id, keys, padding)
    tab.store.dispatch('save', id, keys, padding).then(
      () => this.confirmed.add(id),
      ({ reason }) => reason === 'conflict' && this.lost.add(id),
    )
  }

  /** A call that waits for its page to connect may run on a later worker than the tab has now. */
  commitOwn(tab, id) {
    tab.store.dispatch('own', id).then(
      (deletions) => this.rows.set(id, deletions),
      ({ reason }) => reason === 'conflict' && !tab.worker.mergesBursts && this.contested.push(id),
    )
  }

  replaceWorker(tab) {
    this.browser.kill(tab.worker.thread, () => this.choose.chance(0.5))
    // A mirror outlives a deletion that no store saw, and a new worker then starts from it, as the docs say.
    // So no page is resumed during a deletion or after one.
    if (this.deletions.begun || tab.store.status === 'failed' || this.choose.chance(0.5))
      return this.openTab(tab)
    tab.worker = this.startWorker()
    tab.isResumed = true
    tab.restart()
  }

  deleteDatabase() {
    if (this.tabs.some(({ isResumed, store }) => isResumed && store.status === 'connecting')) return
    // As the docs say, a store misses a deletion that begins before it has connected again after the last one.
    const isAlone = this.deletions.begun === this.deletions.ended
    const heard = this.made.filter(({ thread }) => isAlone && !thread.isReconnecting)
    const known = [...this.confirmed, ...heard.map(({ id }) => id)]
    this.deletions.begun++
    indexedDB.deleteDatabase(this.browser.name).onsuccess = () => {
      this.deletions.ended++
      for (const id of known) this.wiped.add(id)
    }
  }

  async runTasks(most) {
    for (let tasks = 0; tasks < most && (await this.browser.runTask(this.choose));) tasks++
  }

  async step() {
    const { choose, browser } = this
    const tab = choose.pick(this.tabs)
    const { thread } = tab.worker
    const events = [
      [240, () => this.runTasks(choose.pick([1, 3, 10, 40]))],
      [120, () => this.commit(tab)],
      [24, () => Object.assign(thread, RECOVERED)],
      [6, () => (thread.status = 'frozen')],
      [10, () => vi.advanceTimersByTime(choose.pick([300, 300, 300, 11_000]))],
      [5, () => this.replaceWorker(tab)],
      [4, () => createStore({}, tab.worker.network.open(), { onError() {}, connectTimeout: Infinity })],
      [4, () => browser.drop(thread, choose.chance(0.5))],
      [4, () => browser.failWrites(thread)],
      [3, () => (thread.isFull = true)],
      [1, () => choose.chance(0.6) && this.deleteDatabase()],
      [1, () => choose.chance(0.6) && (this.version++, this.replaceWorker(tab))],
    ]
    let ticket = choose.below(events.reduce((sum, [weight]) => sum + weight, 0))
    await events.find(([weight]) => (ticket -= weight) < 0)[1]()
    await browser.runMicrotasks()
  }

  async settle(promise) {
    const outcome = promise && Promise.allSettled([promise])
    for (let tasks = 0; await this.browser.runTask(this.choose); tasks++)
      if (tasks > 100_000) throw new Error('The stores never come to rest.')
    return (await Promise.race([outcome, Promise.resolve().then(() => [{ status: 'hanging' }])]))?.[0]
  }

  /** Wakes all, lets them finish, and checks what is stored. */
  async audit() {
    for (const { worker } of this.tabs) Object.assign(worker.thread, RECOVERED)
    await this.settle()
    // Lets supervisors knock again.
    vi.advanceTimersByTime(2000)
    await this.settle()
    const heardBefore = this.tabs.map(({ errors }) => [...errors])
    const outcomes = []
    for (const { store } of this.tabs) outcomes.push(await this.settle(store.dispatch('save')))
    expect(outcomes.map(({ status }) => status)).not.toContain('hanging')

    const persist = indexedDb({ name: this.browser.name, version: this.version, migrate: (old) => old })
    const reader = createInlineStore({}, defineStore({}), { persist })
    expect(await this.settle(reader.ready)).toMatchObject({ status: 'fulfilled' })
    const stored = reader.getState()
    reader.destroy()
    await this.settle()

    this.checkStored(stored)
    this.tabs.forEach((tab, at) => this.checkTab(tab, stored, outcomes[at], heardBefore[at]))
  }

  checkStored(stored) {
    const ids = new Set(idsIn(stored))
    for (const id of ids) {
      const isWhole = ([key, list]) => list.every((each, at) => stored[key]?.[at] === each)
      if (!Object.entries(this.commits.get(id).lists).every(isWhole))
        throw new Error(`Commit ${id} is stored in part.`)
    }
    const isCurrent = (id) => this.commits.get(id).deletions === this.deletions.ended
    expect(
      [...this.confirmed].filter((id) => isCurrent(id) && !ids.has(id)),
      'confirmed, and missing',
    ).toEqual([])
    expect(
      [...this.lost].filter((id) => ids.has(id)),
      'lost, and stored',
    ).toEqual([])
    expect(
      [...this.wiped].filter((id) => ids.has(id)),
      'deleted, and back',
    ).toEqual([])
    const isMissing = ([id, deletions]) =>
      deletions === this.deletions.ended && !(stored.rows && getRow(stored.rows, id))
    expect([this.contested, [...this.rows].filter(isMissing)], 'own rows that are lost').toEqual([[], []])
    this.tally.stored += ids.size
  }

  checkTab({ worker, store, errors }, stored, outcome, heardBefore) {
    if (store.status === 'failed')
      return expect(errors.at(-1).reason).toMatch(/outdated|blocked|failed|quota/)
    const accounted = new Set([stored, ...errors.map(({ unsaved = {} }) => unsaved)].flatMap(idsIn))
    const own = [...this.commits].filter(
      ([, each]) => each.worker === worker && each.deletions === this.deletions.ended,
    )
    expect(
      own.map(([id]) => id).filter((id) => !accounted.has(id)),
      'neither stored nor reported',
    ).toEqual([])
    // The page must not have had to ask.
    if (own.some(([id]) => !idsIn(stored).includes(id))) expect(heardBefore).not.toEqual([])

    const isOutdated = errors.some(({ reason }) => reason === 'outdated')
    // A store whose connection ended without an event may learn only from this audit's writes that its database is gone.
    const isEvicted = errors.slice(heardBefore.length).some(({ reason }) => reason === 'evicted')
    if (!worker.follow || outcome.status !== 'fulfilled' || isOutdated || isEvicted) return
    expect(listsOf(store.getState()), 'a follower').toEqual(listsOf(stored))
    this.tally.followers++
  }
}

test(
  'stores on one database lose no write unnoticed, whatever befalls them',
  { timeout: 60_000 + SEEDS * 2000 },
  async () => {
    installBrowser()
    const tally = { stored: 0, followers: 0 }
    for (let seed = Number(process.env.FIRST_SEED ?? 0), last = seed + SEEDS; seed < last; seed++) {
      const simulation = new Simulation(seed, tally)
      try {
        await simulation.start()
        for (let step = 1; step <= STEPS; step++) {
          await simulation.step()
          if (step % 125 === 0) await simulation.audit()
        }
      } catch (error) {
        throw new Error(`With FIRST_SEED=${seed}: ${error.message}`, { cause: error })
      }
    }
    if (process.env.SEEDS) console.log(tally)
    // The replay of one seed need not meet every outcome.
    const expected = SEEDS === 1 ? [] : ['stored', 'followers', 'conflict', 'quota', 'stale', 'outdated']
    for (const outcome of expected) expect(tally[outcome], outcome).toBeGreaterThan(0)
  },
)
