import { DEVELOPMENT } from '../common/development.ts'
import { advice, storeError } from '../common/errors.ts'
import { isFunction } from '../common/values.ts'
import type { Superseding } from '../saga/policy.ts'
import type { Scope } from '../saga/run.ts'
import type { Functions } from './options.ts'

export interface Entry {
  fn: Superseding
  scope: Scope
}

/** A store's actions or its queries, by name. */
export class Registry {
  readonly entries = new Map<string, Entry>()
  /** Stands in for names that have no entry. */
  fallback?: (name: string) => Entry | undefined
  readonly #noun: 'action' | 'query'

  constructor(noun: 'action' | 'query') {
    this.#noun = noun
  }

  add(functions: Functions, scope: Scope, prefix = ''): void {
    for (const [name, fn] of Object.entries(functions)) {
      if (!isFunction(fn)) throw new TypeError(`The ${this.#noun} "${prefix}${name}" must be a function.`)
      this.entries.set(prefix + name, { fn, scope })
    }
  }

  get(name: string): Entry {
    const entry = this.entries.get(name) ?? this.fallback?.(name)
    if (entry) return entry
    const asked = String(name).slice(0, 100)
    throw storeError(
      this.#noun === 'action' ? 'UNKNOWN_ACTION' : 'UNKNOWN_QUERY',
      `There is no ${this.#noun} "${asked}".${advice(DEVELOPMENT && suggest(asked, [...this.entries.keys()]))}`,
    )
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
