import 'fake-indexeddb/auto'
import { setImmediate as realTurn } from 'node:timers/promises'
import { forceCloseDatabase } from 'fake-indexeddb'
import { onTestFinished, vi } from 'vitest'

/*
 * A browser in which the test decides what happens next, so that a seed replays a run. Its threads share one
 * fake-indexeddb database. Each calls it by a name of its own, which tells whose connection or channel is whose.
 */

const DATABASE = 'simulated'
let world

/** Wraps a method until the test ends. */
function wrap(object, method, wrapper) {
  const original = object[method]
  object[method] = function (...args) {
    return wrapper.call(this, (...given) => original.apply(this, given), ...args)
  }
  onTestFinished(() => void (object[method] = original))
}

const threadOf = (connection) => world.owners.get(connection)

/** An event reaches a thread that is awake, in order, and never one that was killed. */
function deliver(thread, send) {
  if (!thread || (thread.status === 'awake' && !thread.inbox.length)) send()
  else if (thread.status !== 'killed') thread.inbox.push(send)
}

function wrapOpening() {
  wrap(IDBFactory.prototype, 'open', (open, name, ...version) => {
    const thread = world.threads.get(name)
    if (thread?.status === 'killed') return new IDBOpenDBRequest()
    const request = open(DATABASE, ...version)
    const dispatch = request.dispatchEvent.bind(request)
    request.dispatchEvent = (event) => {
      const connection = request.readyState === 'done' && request.result
      if (connection && thread) world.owners.set(connection, thread)
      if (thread && event.type === 'success') thread.isReconnecting = false
      if (thread?.status === 'killed') {
        if (request.transaction) request.transaction.abort()
        else if (connection) connection.close()
      } else if (event.type === 'upgradeneeded') dispatch(event)
      else deliver(thread, () => dispatch(event))
    }
    return request
  })
}

function wrapEvents() {
  wrap(IDBDatabase.prototype, 'dispatchEvent', function (dispatch, event) {
    const thread = threadOf(this)
    if (thread && event.newVersion === null) thread.isReconnecting = true
    deliver(thread, () => dispatch(event))
  })
  wrap(IDBTransaction.prototype, 'dispatchEvent', function (dispatch, event) {
    this.db._rawDatabase.processTransactions()
    deliver(this.mode === 'versionchange' ? undefined : threadOf(this.db), () => dispatch(event))
  })
  // A transaction goes on without its thread only if it was committed. Any other holds its locks meanwhile.
  wrap(IDBTransaction.prototype, '_start', function (step) {
    const thread = threadOf(this.db)
    const isAtEnd = this._state !== 'finished' && !this._requests.length
    if (thread?.isFull && isAtEnd && this.mode === 'readwrite') return this._abort('QuotaExceededError')
    if (this._state !== 'active' || this.mode === 'versionchange' || thread?.status === 'killed')
      return step()
    this._started = true
    deliver(thread, step)
  })
}

class Channel extends EventTarget {
  constructor(name) {
    super()
    this.thread = world.threads.get(name.replace('sidesaga:', ''))
    world.channels.add(this)
  }

  postMessage(data) {
    if (this.thread?.status === 'killed') return
    for (const other of world.channels) {
      const send = () => other.dispatchEvent(new MessageEvent('message', { data }))
      if (other !== this && other.thread?.status !== 'killed') other.thread?.news.push(send)
    }
  }

  close() {
    world.channels.delete(this)
  }
}

/** Takes over the platform until the test ends. */
export function installBrowser() {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval', 'performance'] })
  vi.stubGlobal('setImmediate', (task) => world.tasks.push(task))
  vi.stubGlobal('BroadcastChannel', Channel)
  vi.stubGlobal('MessageChannel', function () {
    const port1 = {}
    return { port1, port2: { postMessage: () => world.tasks.push(() => port1.onmessage()) } }
  })
  onTestFinished(() => void vi.useRealTimers().unstubAllGlobals())
  wrapOpening()
  wrapEvents()
}

/** Starts with no database and no threads. */
export function createBrowser() {
  world = { tasks: [], threads: new Map(), owners: new Map(), channels: new Set() }
  globalThis.indexedDB = new IDBFactory()
  vi.clearAllTimers()
  // fake-indexeddb deletes a database without waiting for a closing connection's transactions, which then succeed.
  const databases = indexedDB._databases
  databases.delete = (name) => {
    for (const transaction of databases.get(name).transactions)
      if (transaction._state !== 'finished') transaction._abort('AbortError')
    return Map.prototype.delete.call(databases, name)
  }
  const connectionsOf = (thread) =>
    [...world.owners].filter(([, owner]) => owner === thread).map(([each]) => each)
  const runningOn = (connection) =>
    connection._rawDatabase.transactions.filter(
      (each) => each.db === connection && each._state !== 'finished',
    )

  function abort(thread, name, isAborted) {
    for (const connection of connectionsOf(thread)) {
      for (const transaction of runningOn(connection)) if (isAborted(transaction)) transaction._abort(name)
      connection._rawDatabase.processTransactions()
    }
  }

  return {
    name: DATABASE,

    /** `queues` has what else waits for this thread, such as its pages' messages. */
    addThread(queues) {
      const thread = { name: `thread ${world.threads.size}`, status: 'awake', inbox: [], news: [], queues }
      world.threads.set(thread.name, thread)
      return thread
    },

    /** Of what it had committed, the browser may still store any part. */
    kill(thread, survives) {
      thread.status = 'killed'
      abort(thread, 'AbortError', (transaction) => transaction._state !== 'committing' || !survives())
      for (const connection of connectionsOf(thread)) connection.close()
    },

    failWrites: (thread) => abort(thread, 'UnknownError', ({ mode }) => mode !== 'readonly'),

    drop(thread, withEvent) {
      for (const connection of connectionsOf(thread)) {
        if (connection._closePending || connection._runningVersionchangeTransaction) continue
        if (withEvent) forceCloseDatabase(connection)
        else connection.close()
      }
    },

    runMicrotasks: () => realTurn(),

    /** Runs the microtasks, and then one task. Returns whether there was one. */
    async runTask(choose) {
      await realTurn()
      const awake = [...world.threads.values()].filter(({ status }) => status === 'awake')
      const queues = [world.tasks, ...awake.flatMap(({ inbox, news, queues }) => [inbox, news, ...queues()])]
      const queue = choose.pick(queues.filter(({ length }) => length))
      queue?.shift()()
      return !!queue
    },
  }
}
