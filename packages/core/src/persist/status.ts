import { overtaken, type Problem } from './errors.ts'

/**
 * Where a store stands with its database.
 *
 * - `loading`: the store has yet to start.
 * - `saving`: all is well.
 * - `failing`: the last try failed. The next commit or `saved()` tries again.
 * - `stale`: the database holds what this store has not taken in. It writes nothing until it has caught up.
 * - `gone`: the state stems from a database that was deleted or evicted. It writes nothing until that is reset.
 * - `off`: for good. A newer version has the database, or an `optional` one could not be opened.
 */
export type StatusName = 'loading' | 'saving' | 'failing' | 'stale' | 'gone' | 'off'

/** The one status of a store's storage, and the steps that change it. */
export class Status {
  #name: StatusName = 'loading'
  #problem?: Problem

  is(...names: StatusName[]): boolean {
    return names.includes(this.#name)
  }

  /** Why no write may be tried, if that is so. */
  get halt(): Problem | undefined {
    return this.is('stale', 'gone', 'off') ? this.#problem : undefined
  }

  /** Goes on to `saving`, if the status is the one that has just been dealt with. */
  leave(name: Exclude<StatusName, 'saving' | 'off'>): void {
    if (this.is(name)) this.#set('saving')
  }

  /** A try has failed. Gives the problem as a running store has it. */
  fail(problem: Problem): Problem {
    if (problem.reason === 'outdated') return this.turnOff(problem)
    if (this.is('saving', 'failing', 'stale') && problem.reason === 'stale') this.#set('stale', problem)
    else if (this.is('saving', 'failing')) this.#set('failing', problem)
    return problem
  }

  loseDatabase(problem: Problem): void {
    if (!this.is('loading', 'off')) this.#set('gone', problem)
  }

  turnOff(problem: Problem): Problem {
    // This store will have commits that a reload loses, so the advice to reload is not for it.
    const lasting = problem.reason === 'outdated' ? overtaken() : problem
    this.#set('off', lasting)
    return lasting
  }

  #set(name: StatusName, problem?: Problem): void {
    this.#name = name
    this.#problem = problem
  }
}
