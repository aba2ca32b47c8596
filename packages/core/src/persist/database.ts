import { openDB, type DBSchema, type IDBPDatabase } from 'idb'
import { inspect } from '../common/inspect.ts'
import { ignore, type Dictionary } from '../common/values.ts'
import { plainCopy } from '../common/plain-copy.ts'
import { storageError } from './errors.ts'

/** The version of the layout below, and so of the IndexedDB database. docs/storage-and-tabs.md describes it. */
const FORMAT = 1
const SECONDS_TO_OPEN = 10

interface Layout extends DBSchema {
  /** One record for each top-level key of the state. */
  state: { key: string; value: unknown }
  /** `version` is the application's. `revision` is new with each write, which exposes a second writer. */
  meta: { key: 'head'; value: { version: number; revision: string } }
}

export interface Contents {
  version: number
  state: Dictionary
}

/** Keys to bring into line with `state`. Those that it lacks are deleted. */
export interface Changes {
  keys: Iterable<string>
  state: Dictionary
}

/** One store's reads and writes of its IndexedDB database. Each is a single transaction. */
export class Database {
  readonly name: string
  #connection?: IDBPDatabase<Layout>
  /** Of the contents that this store last read or wrote. */
  #revision?: string

  constructor(name: string) {
    this.name = name
  }

  /** Gives nothing if nothing has been stored. */
  async read(): Promise<Contents | undefined> {
    const transaction = (await this.#connect()).transaction(['state', 'meta'])
    const records = transaction.objectStore('state')
    const [head, keys, values] = await Promise.all([
      transaction.objectStore('meta').get('head'),
      records.getAllKeys(),
      records.getAll(),
      transaction.done,
    ])
    if (head === undefined && !keys.length) return undefined
    if (!head || !Number.isInteger(head.version) || typeof head.revision !== 'string')
      throw storageError(this.name, 'is unreadable: it has no valid "head" record. Repair or delete it.')
    this.#revision = head.revision
    return { version: head.version, state: Object.fromEntries(keys.map((key, at) => [key, values[at]])) }
  }

  /**
   * Writes all of the changes or none. They are asked for at the last moment, and copied at once.
   * Gives `false`, having written nothing, if another store has written since this one last read or wrote.
   */
  async write(version: number, takeChanges: () => Changes): Promise<boolean> {
    const connection = await this.#connect()
    const transaction = connection.transaction(['state', 'meta'], 'readwrite', { durability: 'strict' })
    const [records, meta] = [transaction.objectStore('state'), transaction.objectStore('meta')]
    transaction.done.catch(ignore)
    if ((await meta.get('head'))?.revision !== this.#revision) return false

    const revision = Math.random().toString(36).slice(2)
    const requests: Promise<unknown>[] = []
    try {
      const { keys, state } = takeChanges()
      for (const key of keys) {
        const put = (value: unknown): Promise<unknown> => records.put(value, key)
        requests.push(Object.hasOwn(state, key) ? this.#putCopy(put, key, state[key]) : records.delete(key))
      }
      requests.push(meta.put({ version, revision }, 'head'))
    } catch (error) {
      void Promise.allSettled(requests)
      transaction.abort()
      throw error
    }
    // Browsers differ on whether a full quota is a request's error or the transaction's.
    await Promise.all([...requests, transaction.done])
    this.#revision = revision
    return true
  }

  /** The next read or write opens it again. */
  close(): void {
    this.#connection?.close()
    this.#connection = undefined
  }

  #putCopy(put: (value: unknown) => Promise<unknown>, key: string, value: unknown): Promise<unknown> {
    try {
      return put(value)
    } catch (error) {
      if ((error as Error).name !== 'DataCloneError') throw error
    }
    try {
      // Only cloning can tell a Proxy from the data that it stands for.
      const copy = plainCopy(value)
      inspect({ [key]: copy }, 'The state has', true)
      return put(copy)
    } catch (cause) {
      const problem = `cannot hold the key "${key}". Leave it out of the keys option, or keep plain data in it.`
      throw storageError(this.name, `${problem} ${(cause as Error).message}`, cause)
    }
  }

  async #connect(): Promise<IDBPDatabase<Layout>> {
    return (this.#connection ??= await this.#open())
  }

  #open(): Promise<IDBPDatabase<Layout>> {
    if (!globalThis.indexedDB)
      throw storageError(this.name, 'needs IndexedDB, which is missing here. Leave out the persist option.')
    const opening = openDB<Layout>(this.name, FORMAT, {
      upgrade(connection) {
        connection.createObjectStore('state')
        connection.createObjectStore('meta')
      },
      // Never stand in the way of a newer release, or of deletion.
      blocking: () => this.close(),
      terminated: () => this.close(),
    })
    // A request that queues behind a blocked upgrade or deletion gets no event at all.
    return new Promise((resolve, reject) => {
      // Counting ticks, unlike one long timer, does not blame the database for time when this thread was busy.
      let seconds = 0
      const ticker = setInterval(() => {
        if (++seconds < SECONDS_TO_OPEN) return
        clearInterval(ticker)
        opening.then((late) => late.close(), ignore)
        reject(storageError(this.name, "is blocked. Close this site's other tabs, and reload."))
      }, 1000)
      void opening.then(resolve, reject).finally(() => clearInterval(ticker))
    })
  }
}
