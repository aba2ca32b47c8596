import { ignore } from '../../common/functions.ts'
import { Problem } from '../errors.ts'
import { FORMAT, OBJECT_STORES, randomId, type Entry, type Head } from '../format/layout.ts'
import { abort, commit, resultOf } from './requests.ts'

const SECONDS_TO_OPEN = 10
const STRICT: IDBTransactionOptions = { durability: 'strict' }

type Work<Result> = (transaction: IDBTransaction) => Promise<Result>

const storesOf = ({ version }: IDBDatabase): string[] => OBJECT_STORES.slice(0, version < FORMAT ? 2 : 3)

/** One store's connection to its IndexedDB database, which it opens when that is needed. */
export class Connection {
  readonly #name: string
  readonly #onLost: (isDeleted: boolean) => void
  #open?: IDBDatabase
  #opening?: Promise<IDBDatabase>
  #sawDeletion = false

  /** `onLost` hears that the connection ends by no wish of this store's, or that one can be had at last. */
  constructor(name: string, onLost: (isDeleted: boolean) => void) {
    this.#name = name
    this.#onLost = onLost
  }

  /** Opens the database in the format that it has, or creates it. */
  async connect(): Promise<IDBDatabase> {
    if (this.#open) return this.#open
    return (this.#opening ??= this.#openOrCreate().finally(() => (this.#opening = undefined)))
  }

  /** Reads in one transaction. `ask` makes all its requests before it returns, so that never waits for this thread. */
  async read<Result>(ask: Work<Result>): Promise<Result> {
    const open = await this.connect()
    const transaction = open.transaction(storesOf(open))
    const result = ask(transaction)
    commit(transaction).catch(ignore)
    return result
  }

  /**
   * Gives `work` a transaction that may write, which it must commit or abort. In format 1, that is the one that upgrades
   * the database, unless `keepsFormat`.
   */
  async write<Result>(work: Work<Result>, keepsFormat = false): Promise<Result> {
    const open = await this.connect()
    if (open.version === FORMAT || keepsFormat)
      return work(open.transaction(storesOf(open), 'readwrite', STRICT))

    let outcome: Promise<Result> | undefined
    this.close()
    const opening = this.#request(FORMAT, (transaction, oldVersion) => {
      this.#addStores(transaction, oldVersion)
      outcome = work(transaction)
      outcome.catch(ignore)
    })
    // An aborted upgrade fails the opening, and only the transaction knows why.
    await opening.catch((error: unknown) => outcome ?? Promise.reject(error))
    // There is no outcome if another store upgraded it first.
    return outcome ?? this.write(work)
  }

  /** Adds an entry to the log, and gives the position that it got. It is stored even if this thread never hears of it. */
  append(entry: Entry): Promise<number> {
    const transaction = (this.#open as IDBDatabase).transaction('log', 'readwrite', STRICT)
    const request = transaction.objectStore('log').add(entry)
    return commit(transaction).then(() => request.result as number)
  }

  close(): void {
    this.#open?.close()
    this.#open = undefined
  }

  /** Closes it for good. */
  dispose(): void {
    this.close()
    this.#opening?.then(() => this.close(), ignore)
  }

  async #openOrCreate(): Promise<IDBDatabase> {
    if (!globalThis.indexedDB) {
      const remedy =
        'Leave out the persist option, or give indexedDb() optional: true. In tests, use fake-indexeddb.'
      throw new Problem('unavailable', `needs IndexedDB, which is missing here. ${remedy}`)
    }
    // Asking for no version leaves format 1 as it is, but would create that format where there is no database.
    let isMissing = false
    return this.#request(undefined, (transaction) => {
      isMissing = true
      abort(transaction)
    }).catch((error: unknown) => {
      if (!isMissing) throw error
      return this.#request(FORMAT, (transaction, oldVersion) => this.#addStores(transaction, oldVersion))
    })
  }

  #addStores({ db }: IDBTransaction, oldVersion: number): void {
    db.createObjectStore('log', { autoIncrement: true })
    if (oldVersion) return
    const head: Head = { database: randomId(), followsDeletion: this.#sawDeletion }
    db.createObjectStore('state')
    db.createObjectStore('meta').put(head, 'head')
  }

  async #request(
    format: number | undefined,
    upgrade: (transaction: IDBTransaction, oldVersion: number) => void,
  ): Promise<IDBDatabase> {
    let isGivenUp = false
    let isUpgrading = false
    const request = format ? indexedDB.open(this.#name, format) : indexedDB.open(this.#name)
    request.onupgradeneeded = ({ oldVersion }) => {
      isUpgrading = true
      if (isGivenUp) abort(request.transaction as IDBTransaction)
      else upgrade(request.transaction as IDBTransaction, oldVersion)
    }
    const opening = resultOf(request)
    const open = await unlessBlocked(opening, () => isUpgrading).catch((error: unknown) => {
      isGivenUp = true
      // Once the way is free, the store may want to try again.
      if (error instanceof Problem)
        void opening.then((late) => late.close(), ignore).then(() => this.#onLost(false))
      throw error
    })
    assertOurs(open)
    // Never stand in the way of a newer release, or of deletion.
    open.onversionchange = ({ newVersion }) => this.#lose(open, newVersion === null)
    open.addEventListener('close', () => this.#lose(open, false))
    return (this.#open = open)
  }

  #lose(open: IDBDatabase, isDeleted: boolean): void {
    this.#sawDeletion ||= isDeleted
    if (this.#open === open) this.#open = undefined
    open.close()
    this.#onLost(isDeleted)
  }
}

function assertOurs(open: IDBDatabase): void {
  if (open.version <= FORMAT && storesOf(open).every((store) => open.objectStoreNames.contains(store))) return
  open.close()
  const problem = 'has a newer format than this code, or belongs to another program.'
  const reason = open.version > FORMAT ? 'outdated' : 'unreadable'
  throw new Problem(reason, `${problem} Load the newer code, or change the name.`)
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
