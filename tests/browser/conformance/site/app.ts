import { indexedDb, saved } from 'sidesaga/persist'
import { getRow, setRow, table, type Table } from 'sidesaga/table'
import { callPage, delay, put, replace, runStore, select } from 'sidesaga/worker'
import { nest } from './values.ts'

export interface State {
  count: number
  log: unknown[]
  counters?: Table<{ id: number; count: number }>
  [key: string]: unknown
}

/** How a case wants its store. It arrives as the worker's name, which also tells shared workers apart. */
export interface Setup {
  id?: string
  storage?: {
    name: string
    version?: number
    keys?: string[]
    follow?: boolean
    optional?: boolean
    migration?: keyof typeof migrations
  }
  /** Keeps the key `secret` in the worker. */
  hasView?: boolean
  mutable?: boolean
  lacksIndexedDb?: boolean
  /** Other stores' writes are not announced to it. */
  hearsNoNews?: boolean
  /** For `orders.worker.ts`: the steps of an order in this release. With none, it lacks that action. */
  steps?: string[]
  /** For the same: a name that its root saga wants to hold. */
  holds?: string
}

const migrations = {
  rename: async ({ old, ...rest }: Record<string, unknown>, from: number) => ({
    ...rest,
    renamed: old,
    from,
  }),
  throws: (): never => {
    throw new Error('bad migration')
  },
  uncloneable: () => ({ count: 99, later: () => {} }),
  forgetful: () => undefined as never,
}

/** What the worker has done, for the cases to ask about. */
const seen = { written: [] as unknown[], countRuns: 0, waiting: 0 }

const connections = new Set<IDBDatabase>()
let afterWrite: (() => void) | undefined

const actions = {
  add: (state: State, n: number) => ({ count: state.count + n }),
  note: (state: State, entry: unknown) => ({ log: [...state.log, entry] }),
  countRow: ({ counters = table('id') }: State, id: number) => ({
    counters: setRow(counters, { id, count: (getRow(counters, id)?.count ?? 0) + 1 }),
  }),
  reverse: ({ log }: State) => ({ log: log.toReversed() }),
  set: (_: State, patch: object) => patch,
  remove: ({ ...rest }: State, key: string) => (delete rest[key], replace(rest)),
  nest: (_: State, levels: number) => ({ deep: nest(levels) }),
  nestMaps: (_: State, levels: number) => ({
    deep: Array.from({ length: levels }).reduce((inner) => new Map([['next', inner]]), 'end'),
  }),
  putModule: () => ({ code: [new WebAssembly.Module(Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0))] }),
  putFunction: (_: State, key: string) => ({ [key]: { run() {} } }),
  pushInPlace: ({ log }: State, entry: unknown) => (log.push(entry), { log }),
  fail(): never {
    const fields = { name: 'HttpError', code: 404, retry() {} }
    throw Object.assign(new Error('not found', { cause: new RangeError('no such row') }), fields)
  },
  throwLater: () => void setTimeout(() => actions.fail()),
  rejectLater: () => void Promise.reject(new Error('nobody caught this')),
  closeSelf: () => new Promise(() => self.close()),
  block(_: State, ms: number) {
    const end = performance.now() + ms
    while (performance.now() < end);
  },
  dropConnections: () => connections.forEach((connection) => connection.close()),
  /** Stops for good in the middle of the next write, once it has put a record. */
  hangInWrite() {
    afterWrite = () => {
      new BroadcastChannel('hanging').postMessage(null)
      actions.hang()
    }
  },
  *noteSlowly(state: State, entry: unknown) {
    actions.block(state, 20)
    yield* put(actions.note(state, entry))
  },
  *hideChain(_: State, levels: number) {
    yield* put({ secret: nest(levels) })
    yield* saved()
  },
  hang() {
    for (;;);
  },
  *slow(_: State, ms: number, entry: string) {
    yield* delay(ms)
    yield* put((state: State) => actions.note(state, entry))
    return entry
  },
  *wait() {
    try {
      seen.waiting++
      yield* delay(600_000)
    } finally {
      seen.waiting--
    }
  },
  *countTo(_: State, last: number | null) {
    try {
      for (let count = 1; count <= (last ?? Infinity); count++) yield* put({ count })
    } finally {
      yield* put({ isDone: true })
    }
  },
  *save(_: State, patch: object) {
    yield* put(patch)
    yield* saved()
  },
  /** Writes without end. Every state that it commits has `count`, `twin` and each row in agreement. */
  *churn() {
    for (;;) {
      const count = (yield* select((state: State) => state.count)) + 1
      yield* put({ count, rows: Array.from({ length: 5000 }, () => count), twin: count })
      yield* saved()
      yield* callPage('onSaved', count)
    }
  },
}

const queries = {
  state: (state: State) => state,
  count: ({ count }: State) => (seen.countRuns++, count),
  seen: () => seen,
  inverse({ count }: State) {
    if (!count) throw new RangeError('division by zero')
    return 1 / count
  },
}

function view({ ...shown }: State): object {
  delete shown.secret
  if (shown.count < 0) throw new RangeError('negative count')
  return shown
}

/** Notes the top-level key of each record of the snapshot, and of each edit in the log. */
function noteWrites(): void {
  const { prototype } = IDBObjectStore
  for (const method of ['put', 'add'] as const) {
    const original = Reflect.get(prototype, method)
    prototype[method] = function (value: { edits?: [key: string][] }, key) {
      if (this.name === 'state') seen.written.push(key)
      if (this.name === 'log') seen.written.push(...(value.edits ?? []).map(([edited]) => edited))
      connections.add(this.transaction.db)
      const request = original.call(this, value, key)
      if (afterWrite && this.name === 'state') request.addEventListener('success', afterWrite)
      return request
    }
  }
}

export function runApp(): void {
  const { storage, hasView, mutable, lacksIndexedDb, hearsNoNews } = JSON.parse(self.name) as Setup
  noteWrites()
  if (lacksIndexedDb) Object.defineProperty(self, 'indexedDB', { value: undefined })
  if (hearsNoNews) Object.defineProperty(self, 'BroadcastChannel', { value: undefined })
  const migrate = storage?.migration && migrations[storage.migration]
  runStore(actions as Record<string, (state: State, ...args: never[]) => unknown>, {
    state: { count: 0, log: [] } as State,
    queries,
    mutable,
    view: hasView ? view : undefined,
    persist: storage && indexedDb({ version: 1, ...storage, migrate }),
  })
}
