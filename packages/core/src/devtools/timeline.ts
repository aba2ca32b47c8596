import { storeError, type StoreError } from '../common/errors.ts'
import { ignore } from '../common/functions.ts'
import type { Caller, Calls } from '../page/calls.ts'
import { internals } from '../page/internals.ts'
import type { Store } from '../page/types.ts'
import { DISPATCH, SET_IN, SET_STATE, TOOL, type CallMessage } from '../protocol/messages.ts'
import type { History } from './history.ts'
import { toJson } from './json.ts'
import type { ListedAction } from './monitor.ts'
import { onWorkerCommit, type WorkerCommit } from './worker-commits.ts'

type OnCommit = (commit: WorkerCommit) => void

const NOTHING_KEPT = 'To go back to what a view hides, the worker must come from a development build.'

/** Lists a store's commits in a history, and has the worker keep the whole state of each for as long as it is listed. */
export class Timeline {
  /** The earliest state that the worker kept, and the latest. Both stay kept, listed or not. */
  first: WorkerCommit
  present: WorkerCommit
  hasView = false
  readonly #store: Store
  readonly #calls: Calls
  readonly #history: History
  readonly #stopListening: () => void
  /** The commits that the worker has not been told to forget, by number. */
  readonly #kept = new Map<number, WorkerCommit>()
  /** For an unanswered call: how to list its commits, or for the timeline's own, what to do instead. */
  readonly #notes = new WeakMap<Caller, ListedAction | OnCommit>()
  #isKeeping = false
  /** A worker from a production build keeps no states. Then the page's own copies stand in, unless there is a view. */
  #workerKeeps = true
  #isTidyDue = false

  constructor(store: Store, history: History) {
    const { calls, mirror } = internals(store)
    this.#store = store
    this.#calls = calls
    this.#history = history
    this.first = this.present = {
      number: mirror.commits,
      state: mirror.confirmed,
      action: '@init',
      call: 0,
    }
    calls.taps.add(this.#note)
    this.#stopListening = onWorkerCommit(store, (commit) => this.#receive(commit))
    this.#begin(this.present)
    // Sent now, ahead of any dispatch, even if that must wait for the connection.
    this.#startKeeping()
  }

  /** Commits a kept state again. The new commit is not listed, but given to `then`. */
  rewind({ number, state }: WorkerCommit, then: OnCommit = ignore): Promise<unknown> {
    return this.#workerKeeps ? this.#ask([TOOL, 0, 'rewind', number], then) : this.overwrite(state, then)
  }

  /** The same, for a state from elsewhere. */
  overwrite(state: unknown, then: OnCommit): Promise<unknown> {
    return this.#ask([SET_STATE, 0, state, true, true], then).catch((error: StoreError) => {
      if (this.#workerKeeps || error.code !== 'READ_ONLY') throw error
      throw storeError('READ_ONLY', `${error.message} ${NOTHING_KEPT}`, error)
    })
  }

  stop(): void {
    this.#calls.taps.delete(this.#note)
    this.#stopListening()
    this.#kept.clear()
    this.#use('stop keeping')
  }

  readonly #note = (message: CallMessage): void => {
    // The worker is restarting, and its successor must hear the request before this call.
    if (this.#isKeeping && this.#store.status === 'connecting') this.#startKeeping()
    const [, call] = message
    const caller = this.#calls.waiting.get(call) as Caller
    const listed = !this.#notes.has(caller) && describe(message)
    if (listed) this.#notes.set(caller, { type: listed.type, args: toJson(listed.args) as unknown[], call })
  }

  #ask(message: CallMessage, then: OnCommit): Promise<unknown> {
    return new Promise((resolve, reject) => {
      const caller = { resolve, reject }
      this.#notes.set(caller, then)
      this.#calls.send(message, caller)
    })
  }

  #receive(commit: WorkerCommit): void {
    if (!commit.number) {
      this.#begin(commit)
      // A new worker has kept nothing. Unless it has been asked already, ask it.
      if (this.#isKeeping) this.#startKeeping()
      return
    }
    this.present = commit
    this.#kept.set(commit.number, commit)
    // A call is answered only after its commits.
    const caller = this.#calls.waiting.get(commit.call)
    const note = caller && this.#notes.get(caller)
    if (typeof note === 'function') note(commit)
    else if (note?.type === commit.action) this.#history.add(note, commit)
    else this.#history.add({ type: commit.action, ...(note && { within: note }) }, commit)
    this.#tidySoon()
  }

  #begin(commit: WorkerCommit): void {
    this.first = this.present = commit
    this.#kept.clear()
    this.#kept.set(commit.number, commit)
    this.#history.startAt(commit)
  }

  #startKeeping(): void {
    this.#isKeeping = false
    const resolve = (answer: unknown): void => {
      const { first: number = 0, hasView = false } = (answer ?? {}) as { first?: number; hasView?: boolean }
      // That commit may have reached the page merged with later ones.
      const first = [...this.#kept.values()].find((kept) => kept.number >= number)
      this.#workerKeeps = !!answer
      if (!first) return
      this.#isKeeping = true
      this.hasView = hasView
      // Commits that the worker made before it heard cannot be gone back to.
      this.#history.cutBefore((this.first = first))
    }
    this.#use('keep', [], { resolve, reject: () => (this.#isKeeping = true) })
  }

  #tidySoon(): void {
    if (this.#isTidyDue) return
    this.#isTidyDue = true
    queueMicrotask(() => {
      this.#isTidyDue = false
      if (!this.#isKeeping) return
      const needed = new Set([this.first, this.present, ...this.#history.lines.map((line) => line.commit)])
      const forget = [...this.#kept.values()].filter((kept) => !needed.has(kept)).map(({ number }) => number)
      for (const number of forget) this.#kept.delete(number)
      if (forget.length && this.#store.status === 'ready')
        this.#use('forget', [this.present.number, [...this.#kept.keys()]])
    })
  }

  /** Calls a tool of the worker's half, serve/time-travel.ts. */
  #use(tool: string, args: unknown[] = [], caller: Caller = { resolve: ignore, reject: ignore }): void {
    if (!this.#calls.refusal) this.#calls.send([TOOL, 0, tool, ...args], caller)
  }
}

/** A call that can commit, with the arguments that the page gave it. */
function describe(message: CallMessage): { type: string; args: unknown[] } | undefined {
  if (message[0] === DISPATCH) {
    const [, , name, ...args] = message
    return { type: name, args }
  }
  if (message[0] === SET_STATE) {
    const [, , patch, , overwrite] = message
    return { type: '@setState', args: overwrite ? [patch, overwrite] : [patch] }
  }
  if (message[0] === SET_IN) {
    const [, , value, , ...path] = message
    return { type: '@setIn', args: [path, value] }
  }
  return undefined
}
