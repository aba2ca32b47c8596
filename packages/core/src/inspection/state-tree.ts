import type { Seam } from '../host/seam.ts'
import { isPlainObject, typeOf } from '../values/kinds.ts'
import { contentsOf, type Contents } from './contents.ts'
import { preview, wordKey } from './preview.ts'
import type { StateRecord, StateWish } from './report.ts'
import { search, type Found } from './search.ts'

/** A line opens into at most so many. A bigger collection opens into ranges first. */
const MOST_CHILDREN = 100
const MOST_LINES = 5000

/** Where a line stands in the tree. */
interface Spot {
  id: string
  indent: number
}

/** The lines of the state's tree. Only the values that are open, or that lead to what the filter finds, are listed. */
export function listState({ state, shown }: Seam, wish: StateWish): StateRecord[] {
  const open = new Set(wish.open)
  const lines: StateRecord[] = []

  /** An entry's id has no range in it, so that it stays open while its collection grows. */
  function addEntry(
    { id, indent }: Spot,
    owner: unknown,
    contents: Contents,
    at: number,
    found?: Found,
  ): void {
    const key = contents.keyAt(at)
    const label = typeOf(owner) === 'Map' ? preview(key) : wordKey(key)
    // A Map's keys may be objects that look alike.
    const name = typeof key === 'string' || typeof key === 'number' ? JSON.stringify(key) : `#${at}`
    const isHidden = !id && typeof key === 'string' && isPlainObject(state) && !(key in Object(shown))
    addValue({ id: `${id}/${name}`, indent }, { label, isHidden }, contents.valueAt(at), found)
  }

  function addValue(
    spot: Spot,
    title: { label: string; isHidden?: boolean },
    value: unknown,
    found?: Found,
  ): void {
    const contents = readableContents(value)
    const hasMatches = !!found?.size
    lines.push({ ...spot, ...title, text: preview(value), canOpen: !!contents?.size, hasMatches })
    if (contents && (hasMatches || open.has(spot.id)))
      addChildren({ ...spot, indent: spot.indent + 1 }, value, contents, hasMatches ? found : undefined)
  }

  function addChildren(spot: Spot, owner: unknown, contents: Contents, found?: Found): void {
    if (!found) return addRange(spot, owner, contents, 0, contents.size)
    for (const [at, inner] of found) addEntry(spot, owner, contents, at, inner)
  }

  function addRange(spot: Spot, owner: unknown, contents: Contents, from: number, to: number): void {
    let step = 1
    while (to - from > step * MOST_CHILDREN) step *= MOST_CHILDREN
    for (let at = from; at < to && lines.length < MOST_LINES; at += step) {
      const end = Math.min(at + step, to)
      const id = `${spot.id}/${at}+${step}`
      if (step === 1) addEntry(spot, owner, contents, at)
      else lines.push({ id, indent: spot.indent, label: `[${at} … ${end - 1}]`, text: '', canOpen: true })
      if (step > 1 && open.has(id)) addRange({ ...spot, indent: spot.indent + 1 }, owner, contents, at, end)
    }
  }

  const top = { id: '', indent: 0 }
  const contents = readableContents(state)
  const { found, isPartial } = wish.filter && contents ? search(contents, wish.filter) : {}
  if (contents?.size) addChildren(top, state, contents, found)
  else addValue(top, { label: 'state' }, state)
  if (isPartial)
    lines.push({
      id: '…',
      indent: 0,
      label: '…',
      text: 'The search was cut short. There may be more.',
      canOpen: false,
    })
  return lines
}

function readableContents(value: unknown): Contents | undefined {
  try {
    return contentsOf(value)
  } catch {
    return undefined
  }
}
