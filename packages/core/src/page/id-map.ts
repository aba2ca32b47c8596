const BLOCK = 64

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
  const blocks: Record<number, (Value | undefined)[]> = {}
  const map: IdMap<Value> = {
    size: 0,
    get: (id) => blocks[id - (id % BLOCK)]?.[id % BLOCK],
    set(id, value) {
      const block = (blocks[id - (id % BLOCK)] ??= [])
      if (block[id % BLOCK]) map.size--
      if (value) map.size++
      block[id % BLOCK] = value
      if (!block.findLast(Boolean)) delete blocks[id - (id % BLOCK)]
    },
  }
  return map
}
