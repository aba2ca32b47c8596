import { unpack } from '../common/frames.ts'
import { setOwn, type Dictionary } from '../common/values.ts'
import { CHILD, DELETED, EDIT, KEYS, LIST, LITERAL, MAP, OBJECT, SET, VALUES } from './steps.ts'
import type { Step, Steps } from './steps.ts'

/** Runs a delta's steps, or some of them, adding to `slots`. No value that is already there changes. */
export function apply(slots: unknown[], steps: Steps): void {
  unpack(steps, (step) => slots.push(make(slots, step)))
}

function make(slots: unknown[], step: Step): unknown {
  if (step[0] === LITERAL) return step[1]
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
      const copy = { ...(source as Dictionary) }
      for (let at = 2; at < step.length; at += 2) {
        const slot = step[at + 1] as number
        if (slot === DELETED) delete copy[step[at]]
        else setOwn(copy, step[at] as string, slots[slot])
      }
      return copy
    }
    case LIST:
      return joinRuns(slots, source as unknown[] | undefined, step[2], step[3])
    default:
      return build(step[0], source as unknown[], slots[step[2]] as unknown[], step[3])
  }
}

function joinRuns(slots: unknown[], old: unknown[] = [], runs: ArrayLike<number>, length: number): unknown[] {
  // Starting from a copy of the old list makes the runs that stay in place free.
  const list = old.slice(0, length)
  list.length = length
  for (let run = 0, to = 0; run < runs.length; run += 3) {
    const source = (slots[runs[run]] ?? slots) as unknown[]
    const end = to + runs[run + 2]
    let from = runs[run + 1]
    if (source === old && from === to) to = end
    while (to < end) list[to++] = source[from++]
  }
  return list
}

function build(kind: number, keys: unknown[], values: unknown[], length?: number): object {
  const made: object =
    kind === MAP ? new Map() : kind === SET ? new Set() : kind === OBJECT ? {} : Array(length)
  keys.forEach((key, at) => {
    if (!(made instanceof Map || made instanceof Set)) return setOwn(made, key as string, values[at])
    // Equal objects may be one object on this side, yet must remain two keys.
    if (made.has(key)) key = structuredClone(key)
    if (made instanceof Map) made.set(key, values[at])
    else made.add(key)
  })
  return made
}
