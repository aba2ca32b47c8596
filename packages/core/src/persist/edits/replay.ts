import { bytesOf, collectionOf, contentsOf } from './contents.ts'
import type { Contents, Edit, Kind, Splice } from './edit.ts'

/** An engine takes only so many arguments to a call. */
const MOST_SPREAD = 10_000

/**
 * A copy of a collection or a buffer, which further edits change in place. So any number of edits copy a big value
 * once, and the value that they started from is never changed.
 */
class Draft {
  readonly kind: Kind | 'bytes'
  readonly copy: unknown

  constructor(kind: Kind | 'bytes', value: unknown) {
    this.kind = kind
    if (kind === 'bytes') this.copy = structuredClone(value)
    else this.copy = kind === 'array' ? { values: [...(value as unknown[])] } : contentsOf(value, kind)
  }
}

/** Applies an edit to a value, or to an earlier result of this. `finish` turns the result into a value. */
export function replay(target: unknown, edit: Edit): unknown {
  if (!edit.kind) return edit.value
  if (edit.kind === 'text') {
    const text = target as string
    return text.slice(0, edit.at) + edit.text + text.slice(edit.at + edit.removed)
  }

  const draft = target instanceof Draft ? target : new Draft(edit.kind, target)
  if (edit.kind === 'bytes') (bytesOf(draft.copy) as Uint8Array).set(edit.bytes, edit.at)
  else {
    const contents = draft.copy as Contents
    if (edit.splice) {
      if (contents.keys) contents.keys = spliced(contents.keys, 'keys', edit.splice)
      contents.values = spliced(contents.values, 'values', edit.splice)
    }
    for (const [at, change] of edit.changes) contents.values[at] = replay(contents.values[at], change)
  }
  return draft
}

export function finish(target: unknown): unknown {
  if (!(target instanceof Draft)) return target
  if (target.kind === 'bytes') return target.copy
  const { keys, values } = target.copy as Contents
  return collectionOf({ keys, values: values.map(finish) }, target.kind)
}

/** May change the list in place. */
function spliced(list: unknown[], part: keyof Contents, { at, removed, pieces }: Splice): unknown[] {
  const inserted: unknown[] = []
  for (const piece of pieces) {
    const items = 'from' in piece ? list.slice(piece.from, piece.from + piece.count) : piece[part]
    for (const item of items ?? []) inserted.push(item)
  }
  if (inserted.length > MOST_SPREAD) return list.slice(0, at).concat(inserted, list.slice(at + removed))
  list.splice(at, removed, ...inserted)
  return list
}
