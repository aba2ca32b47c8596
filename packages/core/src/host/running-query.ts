import type { ActionFunction, Environment } from '../saga/run.ts'
import type { Owner } from './live-query.ts'

/*
 * A cache such as `memo` is a plain function, which any code may call with any store's data. So what it must know of
 * its caller is kept here, for the whole thread. Nothing else is.
 */

export interface RunningQuery extends Owner {
  readonly name: string
  readonly fn: ActionFunction
  /** Finds what an add-on has provided to its store. */
  readonly service: Environment['service']
  /** Whether its store's actions change the state in place. */
  readonly changesInPlace: boolean
}

/** A method of a promise that a query may return. It is called if the caller goes away before the answer. */
export const ABANDON: unique symbol = /* @__PURE__ */ Symbol()

let running: RunningQuery | undefined

/** The query whose synchronous part is running. */
export const runningQuery = (): RunningQuery | undefined => running

export function runAs<Result>(query: RunningQuery, code: () => Result): Result {
  const outer = running
  running = query
  try {
    return code()
  } finally {
    running = outer
  }
}

/** One member for each running store with the option `mutable`. */
export const mutableStores: Set<object> = /* @__PURE__ */ new Set()

/** Whether the caller's objects may have changed in place. Outside a query, there is no telling whose they are. */
export const mayChangeInPlace = (): boolean => running?.changesInPlace ?? mutableStores.size > 0
