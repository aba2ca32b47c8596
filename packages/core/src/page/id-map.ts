const BLOCK = 256

/**
 * A map for ids that rise and mostly leave soon. Ten thousand entries that come and go cost a `Map` several
 * milliseconds of rehashing and garbage collection, and these short arrays a fraction of that.
 */
export class IdMap<Value> {
  size = 0
  readonly #blocks = new Map<number, { values: (Value | undefined)[]; count: number }>()

  get(id: number): Value | undefined {
    return this.#blocks.get(id - (id % BLOCK))?.values[id % BLOCK]
  }

  set(id: number, value: Value): void {
    this.#write(id, value)
  }

  delete(id: number): void {
    this.#write(id, undefined)
  }

  entries(): [id: number, value: Value][] {
    return [...this.#blocks].flatMap(([first, { values }]) =>
      values.flatMap((value, at): [number, Value][] => (value ? [[first + at, value]] : [])),
    )
  }

  #write(id: number, value: Value | undefined): void {
    const first = id - (id % BLOCK)
    let block = this.#blocks.get(first)
    if (!block) this.#blocks.set(first, (block = { values: [], count: 0 }))
    const added = Number(!!value) - Number(!!block.values[id - first])
    block.values[id - first] = value
    this.size += added
    if (!(block.count += added)) this.#blocks.delete(first)
  }
}
