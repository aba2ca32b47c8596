import { collectionOf, entriesOf } from '../../values/entries.ts'
import { typeOf, type Dictionary } from '../../values/kinds.ts'
import { bytesOf } from '../../values/leaves.ts'
import type { CollectionEdit, Contents, Edit, EditedKind, Splice } from './edit.ts'

/** An engine takes only so many arguments to a call. */
const MOST_SPREAD = 10_000

/**
 * A copy of a collection or a buffer, which further edits change in place. So any number of edits copy a big value
 * once, and the value that they started from is never changed.
 */
class Draft {
  readonly kind: EditedKind | 'bytes'
  readonly copy: unknown

  constructor(kind: EditedKind | 'bytes', value: unknown) {
    assertFit(kind === 'bytes' ? !!bytesOf(value) : typeOf(value).toLowerCase() === kind)
    this.kind = kind
    if (kind === 'bytes') this.copy = withOwnBytes(value)
    else this.copy = kind === 'array' ? { values: [...(value as unknown[])] } : entriesOf(value, kind)
  }
}

/**
 * Applies an edit to a value, or to an earlier result of this. `finish` turns the result into a value. Throws if the
 * edit was plainly made for another value.
 */
export function replay(target: unknown, edit: Edit): unknown {
  if (!edit.kind) return edit.value
  if (edit.kind === 'text') {
    const text = target as string
    assertFit(typeof text === 'string' && edit.at + edit.removed <= text.length)
    return text.slice(0, edit.at) + edit.text + text.slice(edit.at + edit.removed)
  }

  const draft = target instanceof Draft ? target : new Draft(edit.kind, target)
  assertFit(draft.kind === edit.kind)
  if (edit.kind === 'bytes') (bytesOf(draft.copy) as Uint8Array).set(edit.bytes, edit.at)
  else editContents(draft.copy as Contents, edit)
  return draft
}

export function finish(target: unknown): unknown {
  if (!(target instanceof Draft)) return target
  if (target.kind === 'bytes') return target.copy
  const { keys, values } = target.copy as Contents
  return collectionOf({ keys, values: values.map(finish) }, target.kind)
}

function assertFit(fits: boolean): void {
  if (!fits) throw new RangeError('An edit does not fit the value that it applies to.')
}

/** A clone of a view would copy the whole buffer, of which the view may show a small part. */
function withOwnBytes(value: unknown): unknown {
  const { buffer } = (bytesOf(value) as Uint8Array).slice()
  if (!ArrayBuffer.isView(value)) return buffer
  return new ((globalThis as Dictionary)[typeOf(value)] as typeof DataView)(buffer)
}

function editContents(contents: Contents, { splice, changes }: CollectionEdit): void {
  if (splice) {
    assertFit(splice.at + splice.removed <= contents.values.length)
    if (contents.keys) contents.keys = spliced(contents.keys, 'keys', splice)
    contents.values = spliced(contents.values, 'values', splice)
  }
  for (const [at, change] of changes) {
    assertFit(at < contents.values.length)
    contents.values[at] = replay(contents.values[at], change)
  }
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
