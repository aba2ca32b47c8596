const BLOCK = 256

/**
 * A map for ids that rise and mostly leave soon. It keeps them in short arrays. With a `Map`, rehashing and garbage
 * collection make ten thousand calls cost the page three times as much.
 */
export interface IdMap<Value> {
  size: number
  get(id: number): Value | undefined
  /** Without a value, it deletes the id. */
  set(id: number, value?: Value): void
}

export function createIdMap<Value extends object>(): IdMap<Value> {
  const blocks = new Map<number, { values: (Value | undefined)[]; size: number }>()
  const map: IdMap<Value> = {
    size: 0,
    get: (id) => blocks.get(id - (id % BLOCK))?.values[id % BLOCK],
    set(id, value) {
      const first = id - (id % BLOCK)
      let block = blocks.get(first)
      if (!block) blocks.set(first, (block = { values: [], size: 0 }))
      const added = (value ? 1 : 0) - (block.values[id % BLOCK] ? 1 : 0)
      block.values[id % BLOCK] = value
      map.size += added
      block.size += added
      if (!block.size) blocks.delete(first)
    },
  }
  return map
}
