import { storeError } from '../common/errors.ts'
import { isFunction } from '../common/functions.ts'
import type { Superseding } from '../saga/policy.ts'
import type { Scope } from '../saga/run.ts'
import type { Functions } from './options.ts'
import { rootScope } from './scope.ts'

/** An action or a query, with the part of the state that it sees. */
export interface Registered {
  fn: Superseding
  scope: Scope
}

/** A store's actions or its queries, by name. */
export interface Names {
  names(): string[]
  has(name: string): boolean
  find(name: string): Registered | undefined
  /** Like `find`, but it asks the fallbacks too, and throws if there is no such name. */
  get(name: string): Registered
}

export class Registry implements Names {
  /** Asked in order, for a name that is not registered. */
  readonly fallbacks: ((name: string) => Functions[string] | undefined)[] = []
  readonly #entries = new Map<string, Registered>()
  readonly #noun: 'action' | 'query'

  constructor(noun: 'action' | 'query') {
    this.#noun = noun
  }

  add(functions: Functions, scope = rootScope, prefix = ''): void {
    for (const [name, fn] of Object.entries(functions)) {
      if (!isFunction(fn)) throw new TypeError(`The ${this.#noun} "${prefix}${name}" must be a function.`)
      this.#entries.set(prefix + name, { fn, scope })
    }
  }

  remove(names: Iterable<string>): void {
    for (const name of names) this.#entries.delete(name)
  }

  names(): string[] {
    return [...this.#entries.keys()]
  }

  has(name: string): boolean {
    return this.#entries.has(name)
  }

  find(name: string): Registered | undefined {
    return this.#entries.get(name)
  }

  get(name: string): Registered {
    const registered = this.find(name)
    if (registered) return registered
    for (const fallback of this.fallbacks) {
      const fn = fallback(name)
      if (fn) return { fn, scope: rootScope }
    }
    const asked = String(name).slice(0, 100)
    throw storeError(
      this.#noun === 'action' ? 'UNKNOWN_ACTION' : 'UNKNOWN_QUERY',
      `There is no ${this.#noun} "${asked}". ${suggest(asked, this.names())}`,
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
