import { isEqual } from './equal.ts'
import { fingerprint } from './fingerprint.ts'

/** A set of items, each of which is found by any value that is equal to its key. */
export class ValueIndex<Item> {
  readonly #keys = new Map<Item, { key: unknown; print: string }>()
  readonly #byPrint = new Map<string, Set<Item>>()

  get size(): number {
    return this.#keys.size
  }

  /** In the order that they were made. */
  items(): IterableIterator<Item> {
    return this.#keys.keys()
  }

  /** The item with an equal key, or else a new one. The key must not change afterwards. */
  obtain(key: unknown, make: () => Item): Item {
    const print = fingerprint(key)
    const alike = this.#byPrint.get(print) ?? new Set()
    for (const item of alike) if (isEqual(this.#keys.get(item)?.key, key)) return item
    const item = make()
    this.#byPrint.set(print, alike.add(item))
    this.#keys.set(item, { key, print })
    return item
  }

  delete(item: Item): void {
    const { print = '' } = this.#keys.get(item) ?? {}
    const alike = this.#byPrint.get(print)
    this.#keys.delete(item)
    if (alike?.delete(item) && !alike.size) this.#byPrint.delete(print)
  }
}
