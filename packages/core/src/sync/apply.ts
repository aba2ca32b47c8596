import { isObject, setOwn, type Dictionary } from '../common/values.ts'
import { CHILD, DELETED, EDIT, KEYS, LIST, LITERAL, MAP, NUMBERS, OBJECT, SET, VALUES } from './steps.ts'
import type { Step } from './steps.ts'

/** Makes the value of a step, which is the next slot's. No value that is already in `slots` changes. */
export function apply(slots: unknown[], step: Step): unknown {
  if (step[0] === LITERAL) return step[1]
  if (step[0] === NUMBERS) return Array.from(step[1])
  const source = slots[step[1]]
  switch (step[0]) {
    case CHILD:
      return (source as Dictionary)[step[2]]
    case KEYS:
      return source instanceof Map ? [...source.keys()] : Object.keys(source as object)
    case VALUES:
      return source instanceof Map || source instanceof Set
        ? [...source.values()]
        : Object.values(source as object)
    case EDIT: {
      const copy = copyObject(source as Dictionary, step[2])
      for (let at = 3; at < step.length; at += 2) {
        const slot = step[at + 1] as number
        if (slot === DELETED) delete copy[step[at]]
        else setOwn(copy, step[at] as string, slots[slot])
      }
      return copy
    }
    case LIST:
      return joinRuns(slots, step[1], step[2])
    default:
      return build(step[0], source as unknown[], slots[step[2]] as unknown[], step[3])
  }
}

/** A spread is the fastest copy of a small object, and several times slower than a loop on a big one. */
function copyObject(source: Dictionary, size: number): Dictionary {
  if (Array.isArray(source)) return source.slice() as unknown as Dictionary
  if (size < 1000) return { ...source }
  const copy = {}
  for (const key in source) setOwn(copy, key, source[key])
  return copy
}

function joinRuns(slots: unknown[], length: number, runs: ArrayLike<number>): unknown[] {
  // A few long runs are fastest as blocks of memory, and many short ones item by item.
  const inBlocks = runs.length < 100 && length > 1000
  const list: unknown[] = inBlocks ? [] : Array(length)
  let source = slots
  for (let at = 0, to = 0; at < runs.length;) {
    let from = runs[at++]
    let count = 1
    if (from < 0) {
      count = -from
      source = (slots[runs[at++]] ?? slots) as unknown[]
      from = runs[at++]
    }
    if (inBlocks) list.push(count < source.length ? source.slice(from, from + count) : source)
    else {
      while (count--) list[to++] = source[from++]
      while (at < runs.length && runs[at] >= 0) list[to++] = source[runs[at++]]
    }
  }
  return inBlocks ? ([] as unknown[]).concat(...list) : list
}

function build(kind: number, keys: unknown[], values: unknown[], length?: number): object {
  const made: object =
    kind === MAP ? new Map() : kind === SET ? new Set() : kind === OBJECT ? {} : Array(length)
  keys.forEach((key, at) => {
    if (!(made instanceof Map || made instanceof Set)) return setOwn(made, key as string, values[at])
    // Equal objects may be one object on this side, yet must remain two keys.
    if (isObject(key) && made.has(key)) key = structuredClone(key)
    if (made instanceof Map) made.set(key, values[at])
    else made.add(key)
  })
  return made
}
