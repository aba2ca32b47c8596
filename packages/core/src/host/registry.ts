import { storeError } from '../common/errors.ts'
import { isFunction } from '../common/functions.ts'
import type { Superseding } from '../saga/policy.ts'
import type { Scope } from '../saga/run.ts'
import type { Functions } from './options.ts'
import { rootScope } from './scope.ts'

export interface Entry {
  fn: Superseding
  scope: Scope
}

/** A store's actions or its queries, by name. */
export interface Registry {
  readonly entries: Map<string, Entry>
  /** Stands in for names that have no entry. */
  whenMissing?: (name: string) => Entry | undefined
  add(functions: Functions, scope?: Scope, prefix?: string): void
  /** Throws if there is no such name. */
  get(name: string): Entry
}

export function createRegistry(noun: 'action' | 'query'): Registry {
  const entries = new Map<string, Entry>()
  return {
    entries,
    add(functions, scope = rootScope, prefix = '') {
      for (const [name, fn] of Object.entries(functions)) {
        if (!isFunction(fn)) throw new TypeError(`The ${noun} "${prefix}${name}" must be a function.`)
        entries.set(prefix + name, { fn, scope })
      }
    },
    get(name) {
      const entry = entries.get(name) ?? this.whenMissing?.(name)
      if (entry) return entry
      const asked = String(name).slice(0, 100)
      throw storeError(
        noun === 'action' ? 'UNKNOWN_ACTION' : 'UNKNOWN_QUERY',
        `There is no ${noun} "${asked}". ${suggest(asked, [...entries.keys()])}`,
      )
    },
  }
}

function suggest(asked: string, names: string[]): string {
  const [nearest] = names.sort((a, b) => distance(a, asked) - distance(b, asked))
  return nearest ? `Did you mean "${nearest}"?` : 'Declare it in the worker.'
}

/** The number of letters to insert, remove or change to get from one name to the other. */
function distance(from: string, to: string): number {
  let row = Array.from({ length: to.length + 1 }, (_, at) => at)
  for (const letter of from) {
    const above = row
    row = [above[0] + 1]
    for (let at = 0; at < to.length; at++) {
      row.push(Math.min(row[at] + 1, above[at + 1] + 1, above[at] + Number(letter !== to[at])))
    }
  }
  return row[to.length]
}
