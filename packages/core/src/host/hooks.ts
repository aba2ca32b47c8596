import { throwUncaught } from '../common/errors.ts'
import type { Origin, Run } from '../saga/run.ts'
import type { Client } from './client.ts'
import type { Failure } from './failure.ts'
import type { LiveQuery } from './live-query.ts'
import type { StateChange } from './state.ts'

/**
 * Hooks are called stage by stage, and within a stage in the order that they were added.
 *
 * 1. `'source'`: what decides what the state is.
 * 2. `'records'`: what keeps a record of commits that clients may ask about.
 * 3. `'clients'`: what passes commits on to clients.
 * 4. `'after'`: what can wait until clients have been told.
 */
const STAGES = ['source', 'records', 'clients', 'after'] as const

export type Stage = (typeof STAGES)[number]

/** The hooks that have a say. What one of them throws refuses the client or the commit. */
interface Deciders {
  /**
   * A client is about to be given the state. A promise delays that, and so for the first client the start. A
   * rejection refuses the client, and fails a store that has yet to start.
   */
  join?(client: Client): PromiseLike<unknown> | undefined
  /** Gives the first state, from what it is so far: the definition's, under that of the first client. */
  firstState?(state: unknown, client: Client): unknown
  /** Throws to refuse a commit that would lead to this state. */
  check?(state: unknown, action: string, origin: Origin): void
}

/** The hooks that only hear. What one of them throws is reported, and the others are called all the same. */
interface Listeners {
  /** Hears each commit, in order, ahead of the user's subscribers. It must not commit. */
  commit?(change: StateChange): void
  /** Hears of a run, just before its action is called. `run.whenSettled` tells of its end. */
  run?(run: Run): void
  /** Actions or queries have been added or replaced. */
  define?(): void
  /** A watch has begun. Equal watches share one live query. */
  watch?(query: LiveQuery): void
  /** A watch has ended. */
  unwatch?(query: LiveQuery): void
  /** A client's page has come online or into view, so what failed or has aged is worth another try. */
  revisit?(client: Client): void
  /** A live query begins a run. A function that this returns is called when the run has an outcome. */
  query?(query: LiveQuery): (() => void) | undefined
  /** The store is between two pieces of work, so commits may leave. `idle` says that none follows at once. */
  flush?(idle: boolean): void
  /** Whoever passes calls on must now keep those that were made so far from changing the state. */
  cancelWaitingCalls?(): void
  /** The store has begun to stop. Its runs are cancelled next. */
  stop?(reason: unknown): void
}

/** The hooks that the host waits for. It goes on whether they resolve or reject. */
interface Finishers {
  /** Finishes with all commits so far, before a client is let go or the store stops. */
  finish?(): PromiseLike<unknown> | undefined
  /** Lets go of what the add-on holds, as the last step of the stop. */
  close?(): PromiseLike<unknown> | undefined
}

export interface Hooks extends Deciders, Listeners, Finishers {
  /** Hears a failure, and returns whether it has passed that on to anyone. */
  failure?(failure: Failure): boolean
}

type News<Name extends keyof Listeners> = Parameters<NonNullable<Listeners[Name]>>[0]

/** The hooks of one host's add-ons. */
export class HookList {
  /** In the order of calling. Adding makes a new list, so a hook may add hooks. */
  all: readonly Hooks[] = []
  readonly #stages = new Map<Hooks, number>()
  readonly #report: (failure: Failure) => void
  /** Those whose last `flush` threw. A report leads to another flush, so only the first throw in a row has one. */
  readonly #failingToFlush = new Set<Hooks>()

  constructor(report: (failure: Failure) => void) {
    this.#report = report
  }

  add(hooks: Hooks, stage: Stage): void {
    this.#stages.set(hooks, STAGES.indexOf(stage))
    this.all = [...this.#stages].sort(([, one], [, other]) => one - other).map(([each]) => each)
  }

  /** Failures are reported once all have heard, so that none is told of them ahead of the news. */
  tell<Name extends Exclude<keyof Listeners, 'flush' | 'query'>>(name: Name, news: News<Name>): void {
    let errors: unknown[] | undefined
    for (const hooks of this.all) {
      try {
        hooks[name]?.(news as never)
      } catch (error) {
        ;(errors ??= []).push(error)
      }
    }
    if (errors) for (const error of errors) this.#report({ error })
  }

  flush(idle: boolean): void {
    const failing = this.#failingToFlush
    for (const hooks of this.all) {
      try {
        hooks.flush?.(idle)
        if (failing.size) failing.delete(hooks)
      } catch (error) {
        if (failing.has(hooks)) continue
        failing.add(hooks)
        this.#report({ error })
        // Those that came earlier have the failure to pass on.
        return this.flush(idle)
      }
    }
  }

  /** Returns the function to call when the run has an outcome. */
  tellOfQuery(query: LiveQuery): () => void {
    const endings = this.all.map((hooks) => hooks.query && this.#guarded(() => hooks.query?.(query)))
    return () => {
      for (const ending of endings) if (ending) this.#guarded(ending)
    }
  }

  /** Returns whether any hook has passed the failure on. */
  tellOfFailure(failure: Failure): boolean {
    let isHeard = false
    for (const hooks of this.all) {
      try {
        if (hooks.failure?.(failure)) isHeard = true
      } catch (error) {
        throwUncaught(error)
      }
    }
    return isHeard
  }

  async await(name: keyof Finishers): Promise<void> {
    await Promise.allSettled(this.all.map(async (hooks) => hooks[name]?.()))
  }

  #guarded<Result>(code: () => Result): Result | undefined {
    try {
      return code()
    } catch (error) {
      this.#report({ error })
      return undefined
    }
  }
}
