import type { StoreError } from '../common/errors.ts'
import type { Effect, Needs } from '../saga/types.ts'

/** What a step's function is called with. */
export interface StepContext {
  /** The idempotency key: the same for all tries of this step, in any tab, and no other step has it. */
  key: string
  /** Aborts when the try has outlasted its time, or its entry is cancelled or goes on in another tab. */
  signal: AbortSignal
}

/** What a step has thrown, with fields of your own, such as a status. */
export type StepError = StoreError & Record<string, unknown>

/** The options of `durable`. */
export interface DurableOptions<State = unknown, Args extends unknown[] = unknown[]> {
  /** Whether a step that has thrown, now `tries` times, is tried again. If not, the error is thrown into the saga. */
  retry?: (error: StepError, tries: number) => boolean
  /** After so many milliseconds a try is aborted, and counts as a throw. The default is 60,000. */
  timeout?: number
  /** Calls wait only for earlier ones with the same key, of any action. Those without a key share one queue. */
  queue?: (...args: Args) => string | number | undefined
  /** Gives the `callAction` of a durable action that takes this call back, or nothing if it is no step of the history. */
  undo?: (state: State, ...args: Args) => Effect<unknown> | undefined
}

/** A durable call that has yet to end, as the query `'durable/pending'` lists it. */
export interface PendingCall<Action = string, Args = unknown[]> {
  /** What its dispatch resolved with. */
  id: string
  action: Action
  args: Args
  /** Its first unfinished step, if this release can tell. */
  step: string | undefined
  /** How many tries of that step have failed. */
  tries: number
  /** What the last of them threw, as a plain object with its name, message and fields. */
  error: StepError | undefined
}

/**
 * What `durable` takes. `Needs` gives the selectors inside it their state, and its puts are checked where it is
 * registered. The second signature has TypeScript 7 read the state's annotation ahead of the body, which that does only
 * if it expects more parameters than the function has.
 */
export type DurableSaga<State, Args extends unknown[], Yields> = ((
  state: State,
  ...args: Args
) => Generator<Yields | (object & Needs<State, unknown, PropertyKey>), unknown, never>) &
  ((state: State, ...args: [never, never, never, never, never, never, never, never]) => unknown)

/** What a durable action returns to its store. The dispatch resolves with the entry's id. */
export interface DurableCall<Yields> extends Generator<Yields, string, never> {
  /** Exists only for the type checker. */
  readonly '~brings': BuiltIns
}

/** The actions and the query that a durable action adds to its store. */
export interface BuiltIns {
  /** The store fills this in with the signatures of its durable actions. */
  by: unknown
  actions: {
    'durable/retry': { args: []; result: void }
    'durable/cancel': { args: [id: string]; result: void }
  }
  queries: PendingQuery<this['by']>
}

type PendingQuery<Signatures> = Record<'durable/pending', { args: []; result: PendingOf<Signatures>[] }>

type PendingOf<Signatures> = {
  [Name in keyof Signatures]: Signatures[Name] extends { args: infer Args } ? PendingCall<Name, Args> : never
}[keyof Signatures]
