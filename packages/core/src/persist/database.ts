import { openDB, type IDBPDatabase, type IDBPTransaction } from 'idb'
import { ignore } from '../common/functions.ts'
import { Problem } from './errors.ts'
import { FORMAT, type Entry, type Head, type Layout } from './layout.ts'

const SECONDS_TO_OPEN = 10
const STRICT: IDBTransactionOptions = { durability: 'strict' }
const STORES = ['state', 'meta', 'log'] as const

type Connection = IDBPDatabase<Layout>
export type Transaction = IDBPTransaction<Layout, ArrayLike<(typeof STORES)[number]>, 'readwrite'>

type Work<Result> = (transaction: Transaction) => Promise<Result>

const storesOf = ({ version }: Connection): (typeof STORES)[number][] =>
  STORES.slice(0, version < FORMAT ? 2 : 3)

export const randomId = (): string => Math.random().toString(36).slice(2)

/** One store's connection to its IndexedDB database, which it opens when that is needed. */
export class Database {
  readonly #name: string
  readonly #onLost: (isDeleted: boolean) => void
  #connection?: Connection
  #opening?: Promise<Connection>
  #sawDeletion = false

  /** `onLost` hears that the connection has ended by no wish of this store's, or that one can be had at last. */
  constructor(name: string, onLost: (isDeleted: boolean) => void) {
    this.#name = name
    this.#onLost = onLost
  }

  /** Opens the database in the format that it has, or creates it. */
  async connect(): Promise<Connection> {
    if (this.#connection) return this.#connection
    return (this.#opening ??= this.#openOrCreate().finally(() => (this.#opening = undefined)))
  }

  /** Runs `work` in one transaction that only reads. */
  async read<Result>(work: Work<Result>): Promise<Result> {
    const connection = await this.connect()
    const transaction = connection.transaction(storesOf(connection))
    return complete(transaction as unknown as Transaction, work, () => true)
  }

  /**
   * Runs `work` in one transaction, which is undone if that throws or if `hasWritten` denies its result. In format 1,
   * this is the transaction that upgrades the database.
   */
  async write<Result>(work: Work<Result>, hasWritten: (result: Result) => boolean): Promise<Result> {
    const connection = await this.connect()
    if (connection.version === FORMAT)
      return complete(connection.transaction(STORES, 'readwrite', STRICT), work, hasWritten)

    let outcome: Promise<Result> | undefined
    this.close()
    const opening = this.#open(FORMAT, (upgraded, oldVersion, transaction) => {
      this.#addStores(upgraded, oldVersion, transaction)
      outcome = complete(transaction, work, hasWritten)
      outcome.catch(ignore)
    })
    // An aborted upgrade fails the opening, and only the transaction knows why.
    await opening.catch((error: unknown) => outcome ?? Promise.reject(error))
    // There is no outcome if another store upgraded it first.
    return outcome ?? this.write(work, hasWritten)
  }

  /**
   * Adds an entry to the log, and gives its position. All of that is asked of the browser before this returns, so
   * it is stored even if this thread never gets to hear of it.
   */
  append(entry: Entry): Promise<number> {
    const transaction = (this.#connection as Connection).transaction('log', 'readwrite', STRICT)
    transaction.done.catch(ignore)
    const added = transaction.store.add(entry)
    transaction.commit()
    return Promise.all([added, transaction.done]).then(([position]) => position)
  }

  close(): void {
    this.#connection?.close()
    this.#connection = undefined
  }

  /** Closes it for good. */
  dispose(): void {
    this.close()
    this.#opening?.then(() => this.close(), ignore)
  }

  async #openOrCreate(): Promise<Connection> {
    if (!globalThis.indexedDB) {
      const remedy = 'Leave out the persist option, or give indexedDb() optional: true.'
      throw new Problem('unavailable', `needs IndexedDB, which is missing here. ${remedy}`)
    }
    // Asking for no version leaves format 1 as it is, but would create that format where there is no database.
    let isMissing = false
    return this.#open(undefined, (_connection, _oldVersion, transaction) => {
      isMissing = true
      transaction.abort()
    }).catch((error: unknown) => {
      if (!isMissing) throw error
      return this.#open(FORMAT, (...upgrade) => this.#addStores(...upgrade))
    })
  }

  #addStores(connection: Connection, oldVersion: number, transaction: Transaction): void {
    connection.createObjectStore('log', { autoIncrement: true })
    if (oldVersion) return
    connection.createObjectStore('state')
    connection.createObjectStore('meta')
    const head: Head = { database: randomId(), followsDeletion: this.#sawDeletion }
    transaction.objectStore('meta').put(head, 'head').catch(ignore)
  }

  async #open(
    format: number | undefined,
    upgrade: (connection: Connection, oldVersion: number, transaction: Transaction) => void,
  ): Promise<Connection> {
    let isLate = false
    let isUpgrading = false
    const lose = (isDeleted: boolean): void => {
      opening.then((connection) => connection.close(), ignore)
      this.close()
      this.#sawDeletion ||= isDeleted
      this.#onLost(isDeleted)
    }
    const opening = openDB<Layout>(this.#name, format, {
      upgrade(connection, oldVersion, _newVersion, transaction) {
        isUpgrading = true
        transaction.done.catch(ignore)
        if (isLate) transaction.abort()
        else upgrade(connection, oldVersion, transaction as unknown as Transaction)
      },
      // Never stand in the way of a newer release, or of deletion.
      blocking: (_version, newVersion) => lose(newVersion === null),
      terminated: () => lose(false),
    })
    const connection = await unlessBlocked(opening, () => isUpgrading).catch((error: unknown) => {
      isLate = true
      // Once the way is free, the store may want to try again.
      if (error instanceof Problem)
        void opening.then((late) => late.close(), ignore).then(() => this.#onLost(false))
      throw error
    })

    const isOurs = storesOf(connection).every((store) => connection.objectStoreNames.contains(store))
    if (isOurs && connection.version <= FORMAT) return (this.#connection = connection)
    connection.close()
    const problem = 'has a newer format than this code, or belongs to another program.'
    const reason = connection.version > FORMAT ? 'outdated' : 'unreadable'
    throw new Problem(reason, `${problem} Load the newer code, or change the name.`)
  }
}

async function complete<Result>(
  transaction: Transaction,
  work: Work<Result>,
  isKept: (result: Result) => boolean,
): Promise<Result> {
  const abort = (): void => {
    try {
      transaction.abort()
    } catch {
      // It has ended already.
    }
  }
  transaction.done.catch(ignore)
  try {
    const result = await work(transaction)
    if (isKept(result)) await transaction.done
    else abort()
    return result
  } catch (error) {
    // Browsers differ on whether a full quota is a request's error or the transaction's.
    const cause = transaction.error ?? error
    abort()
    throw error instanceof Problem ? error : cause
  }
}

/** A request that queues behind a blocked upgrade or deletion gets no event at all, so only time can tell. */
function unlessBlocked<Result>(opening: Promise<Result>, hasBegun: () => boolean): Promise<Result> {
  return new Promise((resolve, reject) => {
    // Counting ticks, unlike one long timer, does not blame the database for time when this thread was busy.
    let seconds = 0
    const ticker = setInterval(() => {
      if (++seconds < SECONDS_TO_OPEN || hasBegun()) return
      clearInterval(ticker)
      reject(
        new Problem('blocked', "is blocked by another of this site's tabs. Close the others, and try again."),
      )
    }, 1000)
    void opening.then(resolve, reject).finally(() => clearInterval(ticker))
  })
}
