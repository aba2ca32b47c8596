import { storeError } from '../common/errors.ts'
import { isObject, setOwn, type Dictionary } from '../common/values.ts'
import { fromWire } from '../protocol/wire-error.ts'
import { CHILD, DELETED, EDIT, ERROR, FROM_SLOT, KEYS, LIST, LITERAL } from './steps.ts'
import { MAP, OBJECT, SET, TEXT, VALUES, type Kind, type Step } from './steps.ts'

/**
 * Makes the value of a step, which is the next slot's. No value that is already in `slots` changes.
 * Throws `MUTATED_STATE` if the old value lacks a key that the step reads, or a collection has another size.
 */
export function apply(slots: unknown[], step: Step): unknown {
  if (step[0] === LITERAL) return step[1]
  if (step[0] === ERROR) return fromWire(step[1])
  const source = slots[step[1]]
  switch (step[0]) {
    case CHILD:
      return (source as Dictionary)[step[2]] ?? spoiled()
    case KEYS:
    case VALUES: {
      const list = listOf(source as object, step[0] === KEYS ? 'keys' : 'values', step[2])
      return list.length === step[3] ? list : spoiled()
    }
    case EDIT: {
      const copy = copyOf(source as Dictionary, step[2])
      for (let at = 3; at < step.length;) {
        const key = step[at++]
        if (key === DELETED) delete copy[step[at++] as string]
        else if (key === FROM_SLOT) setOwn(copy, step[at++] as string, slots[step[at++] as number])
        else setOwn(copy, key as string, step[at++])
      }
      return copy
    }
    case TEXT:
      return (source as string).slice(0, step[2]) + step[4] + (source as string).slice(step[3])
    case LIST:
      return joinRuns(slots, step[1], step[2])
    default:
      return build(step[0], source as unknown[], slots[step[2]] as unknown[], step[3])
  }
}

function spoiled(): never {
  throw storeError('MUTATED_STATE', 'The page changed the state.')
}

function listOf(source: object, part: 'keys' | 'values', kind: Kind): unknown[] {
  if (kind === LIST) return source as unknown[]
  return kind === MAP || kind === SET ? [...(source as Set<unknown>)[part]()] : Object[part](source)
}

function copyOf(source: Dictionary, byKey: boolean): Dictionary {
  if (!byKey) return { ...source }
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
