import { mayChangeInPlace, runningQuery } from '../host/running-query.ts'
import { isDraft } from '../table/drafts.ts'
import { isSame } from '../values/equal.ts'
import { isObject } from '../values/kinds.ts'

/** Besides those that live queries hold, so many results are remembered. */
const MOST_IDLE = 8
/** Of those, so many may have the same arguments. Each may be all that keeps its rows alive. */
const MOST_IDLE_ALIKE = 4

/** One remembered result. */
export interface Cached<Value> {
  readonly args: unknown[]
  readonly value: Value
  /** How many runs of live queries have used it and are not yet superseded. */
  holds: number
  /** A newer version has been made from it, so it goes once nothing holds it. */
  isOutdated: boolean
}

export const sameItems = (a: readonly unknown[], b: readonly unknown[]): boolean =>
  a === b || (a.length === b.length && a.findIndex((item, at) => !isSame(item, b[at])) < 0)

/** False for an object that may change in place, since its identity then says nothing. */
export const canRemember = (value: unknown): boolean =>
  !isObject(value) || !(mayChangeInPlace() || isDraft(value))

/** Remembers results by their arguments: all that live queries use, and a few more that were used last. */
export class Cache<Value> {
  /** The last argument usually tells many live queries apart. Each set has its most recently used last. */
  readonly #byLastArg = new Map<unknown, Set<Cached<Value>>>()
  /** Those that nothing holds, in the same order. */
  readonly #idle = new Set<Cached<Value>>()

  /** The results for these arguments, the most recently used first. */
  find(args: unknown[]): Cached<Value>[] {
    const candidates = this.#byLastArg.get(args.at(-1)) ?? []
    return [...candidates].filter((cached) => sameItems(cached.args, args)).reverse()
  }

  *values(): Iterable<Value> {
    for (const alike of this.#byLastArg.values()) for (const { value } of alike) yield value
  }

  add(args: unknown[], value: Value, outdated?: Cached<Value>): Cached<Value> {
    if (outdated) outdated.isOutdated = true
    if (outdated?.holds === 0) this.forget(outdated)
    const cached = { args, value, holds: 0, isOutdated: false }
    this.use(cached)
    return cached
  }

  use(cached: Cached<Value>): Value {
    const lastArg = cached.args.at(-1)
    const alike = this.#byLastArg.get(lastArg) ?? new Set()
    alike.delete(cached)
    this.#byLastArg.set(lastArg, alike.add(cached))
    this.#idle.delete(cached)
    cached.isOutdated = false

    const hold = runningQuery()?.hold
    if (hold) {
      cached.holds++
      hold(() => this.#release(cached))
    } else if (!cached.holds) this.#makeIdle(cached)
    return cached.value
  }

  forget(cached: Cached<Value>): void {
    const lastArg = cached.args.at(-1)
    const alike = this.#byLastArg.get(lastArg)
    if (alike?.delete(cached) && !alike.size) this.#byLastArg.delete(lastArg)
    this.#idle.delete(cached)
    cached.isOutdated = true
  }

  #release(cached: Cached<Value>): void {
    if (--cached.holds) return
    if (cached.isOutdated) this.forget(cached)
    else this.#makeIdle(cached)
  }

  #makeIdle(cached: Cached<Value>): void {
    const idle = [...this.#idle.add(cached)]
    const alike = idle.filter(({ args }) => sameItems(args, cached.args))
    if (alike.length > MOST_IDLE_ALIKE) this.forget(alike[0])
    else if (idle.length > MOST_IDLE) this.forget(idle[0])
  }
}
