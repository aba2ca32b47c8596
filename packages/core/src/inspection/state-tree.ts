import type { Seam } from '../host/seam.ts'
import { isPlainObject } from '../values/kinds.ts'
import { contentsOf, type Contents } from './contents.ts'
import { preview, wordKey } from './preview.ts'
import type { StateRecord } from './report.ts'

/** A line opens into at most so many. A bigger collection opens into ranges first. */
const MOST_CHILDREN = 100
const MOST_LINES = 5000

/** The lines of the state's tree. Only the values whose ids are in `open` are looked into. */
export function listState({ state, shown }: Seam, open: Set<string>): StateRecord[] {
  const lines: StateRecord[] = []

  function addValue(id: string, depth: number, label: string, value: unknown, isHidden?: boolean): void {
    const contents = readableContents(value)
    lines.push({ id, indent: depth, label, text: preview(value), canOpen: !!contents?.size, isHidden })
    if (contents && open.has(id)) addEntries(id, depth + 1, value, contents, 0, contents.size)
  }

  /** An entry's id has no range in it, so that it stays open while its collection grows. */
  function addEntries(
    id: string,
    depth: number,
    owner: unknown,
    contents: Contents,
    from: number,
    to: number,
  ): void {
    let step = 1
    while (to - from > step * MOST_CHILDREN) step *= MOST_CHILDREN
    for (let at = from; at < to && lines.length < MOST_LINES; at += step) {
      if (step > 1) {
        const end = Math.min(at + step, to)
        const range = `${id}/${at}+${step}`
        lines.push({ id: range, indent: depth, label: `[${at} … ${end - 1}]`, text: '', canOpen: true })
        if (open.has(range)) addEntries(id, depth + 1, owner, contents, at, end)
      } else {
        const key = contents.keyAt(at)
        const label = owner instanceof Map ? preview(key) : wordKey(String(key))
        // A Map's keys may be objects that look alike.
        const name = typeof key === 'string' ? JSON.stringify(key) : at
        const isHidden = !id && typeof key === 'string' && isPlainObject(state) && !(key in Object(shown))
        addValue(`${id}/${name}`, depth, label, contents.valueAt(at), isHidden)
      }
    }
  }

  const contents = readableContents(state)
  if (contents?.size) addEntries('', 0, state, contents, 0, contents.size)
  else addValue('', 0, 'state', state)
  return lines
}

function readableContents(value: unknown): Contents | undefined {
  try {
    return contentsOf(value)
  } catch {
    return undefined
  }
}
