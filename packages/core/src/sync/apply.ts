import { DEVELOPMENT } from '../common/development.ts'
import { storeError } from '../common/errors.ts'
import { toFormData } from '../protocol/read-out.ts'
import { fromWire } from '../protocol/wire-error.ts'
import { isObject, setOwn, type Dictionary, type Kind } from '../values/kinds.ts'
import { ADDED, CHILD, COLLECTION, DELETED, EDIT, ERROR, FORM, KEYS, LIST, LITERAL, MADE } from './steps.ts'
import { REPLACED, SOURCE, TEXT, UNCHANGED, VALUES, type ListStep, type Step } from './steps.ts'

/** The values that a delta's steps have made so far. In development, `sources` has all that they built on. */
export type Slots = unknown[] & { sources?: Set<unknown> }

/**
 * Makes the value of a step. No value that is already in `slots` changes.
 * Throws `MUTATED_STATE` if the old value lacks a key that the step reads, or a collection has another size.
 */
export function apply(slots: Slots, step: Step, replaced?: unknown): unknown {
  if (step[0] === LITERAL) return step[1]
  if (step[0] === ERROR) return fromWire(step[1])
  if (step[0] === FORM) return toFormData(step[1])
  const source = step[1] === REPLACED ? (replaced ?? spoiled()) : slots[step[1]]
  if (DEVELOPMENT) (slots.sources ??= new Set()).add(source)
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
        const mark = step[at++]
        const key = (typeof mark === 'string' ? mark : step[at++]) as string
        if (mark === DELETED) delete copy[key]
        else if (mark === MADE) {
          setOwn(copy, key, partAt(slots, step, at, copy[key]))
          at = afterPart(step, at)
        } else setOwn(copy, key, step[at++])
      }
      return copy
    }
    case TEXT:
      return (source as string).slice(0, step[2]) + step[4] + (source as string).slice(step[3])
    case LIST: {
      if (source && (source as unknown[]).length !== step[2]) spoiled()
      const list = joinRuns(slots, step, source as unknown[])
      const changes = step[6]
      for (let at = 0; at < changes.length; at = afterPart(changes, at + 1)) {
        const position = changes[at] as number
        list[position] = partAt(slots, changes, at + 1, list[position])
      }
      return list
    }
    case COLLECTION: {
      const kind = step[2]
      const listAt = (at: number, part: 'keys' | 'values'): unknown[] => {
        const hasSlot = (step[at] as number) < 0
        return partAt(slots, step, at, !hasSlot && source && listOf(source, part, kind)) as unknown[]
      }
      const values = listAt(4, 'values')
      return build(kind, kind === 'set' ? values : listAt(afterPart(step, 4), 'keys'), values, step[3])
    }
  }
}

/** The value of the part that is written at a position, and takes the place of `old`. */
function partAt(slots: Slots, items: unknown[], at: number, old: unknown): unknown {
  const size = items[at] as number
  if (size === UNCHANGED) return old
  return size < 0 ? slots[~size] : apply(slots, items.slice(at + 1, afterPart(items, at)) as Step, old)
}

const afterPart = (items: unknown[], at: number): number => at + 1 + Math.max(items[at] as number, 0)

function spoiled(): never {
  throw storeError('MUTATED_STATE', 'The page changed the state.')
}

function listOf(source: object, part: 'keys' | 'values', kind: Kind): unknown[] {
  if (kind === 'array') return source as unknown[]
  return kind === 'map' || kind === 'set' ? [...(source as Set<unknown>)[part]()] : Object[part](source)
}

function copyOf(source: Dictionary, byKey: boolean): Dictionary {
  if (!byKey) return { ...source }
  const copy = {}
  for (const key in source) setOwn(copy, key, source[key])
  return copy
}

function joinRuns(slots: Slots, step: ListStep, old: unknown[]): unknown[] {
  const [, , , length, runs, added] = step
  // A few long runs are fastest as blocks of memory, and many short ones item by item.
  const inBlocks = runs.length < 100 && length > 1000
  const list: unknown[] = inBlocks ? [] : Array(length)
  let source = old
  for (let at = 0, to = 0; at < runs.length;) {
    let from = runs[at++]
    let count = 1
    if (from < 0) {
      count = -from
      const slot = runs[at++]
      source = (slot === SOURCE ? old : slot === ADDED ? added : slots[slot]) as unknown[]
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

function build(kind: Kind, keys: unknown[], values: unknown[], length?: number): object {
  const made: object =
    kind === 'map' ? new Map() : kind === 'set' ? new Set() : kind === 'object' ? {} : Array(length)
  keys.forEach((key, at) => {
    if (!(made instanceof Map || made instanceof Set)) return setOwn(made, key as string, values[at])
    // Equal objects may be one object on this side, yet must remain two keys.
    if (isObject(key) && made.has(key)) key = structuredClone(key)
    if (made instanceof Map) made.set(key, values[at])
    else made.add(key)
  })
  return made
}
