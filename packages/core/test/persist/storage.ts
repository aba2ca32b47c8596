import 'fake-indexeddb/auto'
import { randomUUID } from 'node:crypto'
import { forceCloseDatabase } from 'fake-indexeddb'
import { createStore } from 'sidesaga'
import { indexedDb, saved } from 'sidesaga/persist'
import { put, replace } from 'sidesaga/worker'
import { onTestFinished, vi } from 'vitest'
import { inlineStore, portStore } from '../support/stores.ts'

/* Stores on an IndexedDB in memory. What needs a real one is in tests/browser/conformance. */

export const actions = {
  set: (_, patch) => patch,
  *save(_, patch = {}) {
    yield* put(patch)
    yield* saved()
  },
  *remove({ ...state }, key) {
    delete state[key]
    yield* put(replace(state))
    yield* saved()
  },
}

/** An action that commits what a function gives, and waits for that to be stored. Only the handle can dispatch it. */
export function* writing(state, change) {
  yield* put(change(state))
  yield* saved()
}

export const settled = (request) =>
  new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result)
    request.onerror = () => reject(request.error)
  })

export const reasons = (errors) => [...new Set(errors.map(({ reason }) => reason))]

export const until = (isMet) => vi.waitUntil(isMet, { interval: 2, timeout: 10_000 })

/** Spies until the test ends. */
export function spy(object, method) {
  const mock = vi.spyOn(object, method)
  onTestFinished(() => mock.mockRestore())
  return mock
}

const connections = new Set()
const transaction = Reflect.get(IDBDatabase.prototype, 'transaction')
IDBDatabase.prototype.transaction = function (...args) {
  connections.add(this)
  return transaction.apply(this, args)
}

/** A database of the test's own. */
export function database() {
  const name = randomUUID()
  connections.clear()

  return {
    name,

    /** A store behind a port, once it is ready. `storage` is for `indexedDb`, and the rest for the worker. */
    open: async ({ storage, actions: own, ...options } = {}) => {
      const persist = indexedDb({ name, version: 1, ...storage })
      const opened = portStore({ ...actions, ...own }, { ...options, persist })
      onTestFinished(() => opened.handle.stop())
      await opened.store.ready
      return {
        ...opened,
        dispatch: opened.store.dispatch,
        state: opened.store.getState,
        join: () => join(opened),
      }
    },

    /** All that is stored, as a store with no initial state finds it. */
    async stored(version = 1) {
      const { store } = inlineStore({}, { persist: indexedDb({ name, version }) })
      await store.ready
      store.destroy()
      return store.getState()
    },

    delete: () => settled(indexedDB.deleteDatabase(name)),

    /** Closes the connections behind the stores. Only the browser's own closing comes with an event. */
    drop({ withEvent = false } = {}) {
      for (const connection of connections)
        if (withEvent) forceCloseDatabase(connection)
        else connection.close()
      connections.clear()
    },

    async plant(version, objectStores) {
      const request = indexedDB.open(name, version)
      request.onupgradeneeded = () => {
        for (const [storeName, records] of Object.entries(objectStores)) {
          const isLog = storeName === 'log'
          const objectStore = request.result.createObjectStore(storeName, { autoIncrement: isLog })
          for (const [key, value] of Object.entries(records))
            objectStore.put(value, isLog ? Number(key) : key)
        }
      }
      ;(await settled(request)).close()
    },

    /** Every record, by object store. */
    async records() {
      const connection = await settled(indexedDB.open(name))
      const all = { format: connection.version }
      for (const storeName of connection.objectStoreNames)
        all[storeName] = await settled(connection.transaction(storeName).objectStore(storeName).getAll())
      connection.close()
      return all
    },
  }
}

/** Another page of the same worker. */
async function join({ pagePort }) {
  const errors = []
  const store = createStore({}, pagePort, { onError: (error) => errors.push(error) })
  await store.ready
  return { store, errors, dispatch: store.dispatch, state: store.getState }
}

/** Keeps stores from hearing of each other's writes, as if they were frozen, until the result is called. */
export function holdNews() {
  const held = []
  const mock = spy(BroadcastChannel.prototype, 'postMessage').mockImplementation(function (news) {
    held.push(() => this.postMessage(news))
  })
  return () => {
    mock.mockRestore()
    for (const post of held) post()
  }
}

/** Calls made together then all run before their store hears from the database, since no slice of time ends among them. */
export function stopClock() {
  spy(performance, 'now').mockReturnValue(performance.now())
}

/** Makes every transaction fail that writes a value for which `isTooBig` is true. */
export function limitQuota(isTooBig) {
  for (const method of ['add', 'put']) {
    const original = IDBObjectStore.prototype[method]
    spy(IDBObjectStore.prototype, method).mockImplementation(function (value, key) {
      const request = original.call(this, value, key)
      if (isTooBig(value, this.name))
        request.addEventListener('success', () => this.transaction._abort('QuotaExceededError'))
      return request
    })
  }
}
