import { isFunction } from '../common/functions.ts'
import { isObject, typeOf } from '../values/kinds.ts'
import { isContainer, printStep } from '../values/paths.ts'
import { isTable } from '../values/table.ts'
import { contentsOf, GETTER } from './contents.ts'

/** About how many characters a preview has at most. */
const ROOM = 240
const DEEPEST = 3
/** So many equal characters are shown ahead of a difference. */
const CONTEXT = 20

/** Words a value that `preview` would not know, or gives nothing. `inner` previews a part of it. */
export type Wording = (value: object, inner: (part: unknown) => string) => string | undefined

export const cut = (text: string, room = ROOM): string =>
  text.length > room ? `${text.slice(0, room)}…` : text

/** A short text for any value, however big, cyclic or strange. */
export function preview(value: unknown, wording?: Wording): string {
  try {
    return write(value, ROOM, 0, wording)
  } catch {
    // A revoked Proxy, or one whose traps throw.
    return '(unreadable)'
  }
}

/** Previews two values that differ. Two long texts are shown from just ahead of where they part. */
export function previewBoth(before: unknown, after: unknown): { before: string; after: string } {
  if (typeof before !== 'string' || typeof after !== 'string')
    return { before: preview(before), after: preview(after) }
  let shared = 0
  while (shared < before.length && before[shared] === after[shared]) shared++
  const from = (text: string): string =>
    preview(shared < ROOM / 2 ? text : `…${text.slice(shared - CONTEXT)}`)
  return { before: from(before), after: from(after) }
}

/** Arguments as they would stand between parentheses. */
export function previewArguments(args: unknown[]): string {
  const previews = args.slice(0, 20).map((argument) => preview(argument))
  return cut(previews.join(', '), 2 * ROOM)
}

function write(value: unknown, room: number, depth: number, wording?: Wording): string {
  if (typeof value === 'string') return JSON.stringify(cut(value, Math.max(room, 20)))
  if (typeof value === 'bigint') return cut(`${value}n`)
  if (isFunction(value)) return value.name || 'ƒ'
  if (value === GETTER) return '(getter)'
  if (!isObject(value)) return Object.is(value, -0) ? '-0' : cut(String(value))

  const inner = (part: unknown): string => write(part, room / 2, depth + 1, wording)
  const worded = (depth <= 2 * DEEPEST ? wording?.(value, inner) : undefined) ?? wordBuiltIn(value)
  if (worded !== undefined) return cut(worded)

  const contents = contentsOf(value)!
  const { size, isKeyed } = contents
  const parts: string[] = []
  let left = depth < DEEPEST ? room : 0
  while (parts.length < size && left > 0) {
    const key = contents.keyAt(parts.length)
    const label = typeOf(value) === 'Map' ? `${inner(key)} => ` : isKeyed ? `${wordKey(key)}: ` : ''
    const part = label + write(contents.valueAt(parts.length), left - label.length, depth + 1, wording)
    parts.push(part)
    left -= part.length + 2
  }
  const isWhole = parts.length === size
  const body = (isWhole ? parts : [...parts, '…']).join(', ')
  const name = isContainer(value) && !isTable(value) ? '' : classOf(value)
  const prefix = name + (isWhole || (isKeyed && size <= 20) ? '' : `(${size.toLocaleString('en')})`)
  return `${prefix}${prefix && ' '}${isKeyed ? `{${body}}` : `[${body}]`}`
}

/** A key as it would stand in an object literal. */
export const wordKey = (key: unknown): string => printStep(key).replace(/^[.[]|]$/g, '')

const classOf = (value: object): string =>
  isTable(value) ? 'Table' : value.constructor?.name || typeOf(value)

function wordBuiltIn(value: object): string | undefined {
  if (value instanceof Error) return `${value.name}: ${value.message}`
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? 'Invalid Date' : value.toISOString()
  if (value instanceof RegExp) return String(value)
  if (value instanceof ArrayBuffer || value instanceof DataView)
    return `${classOf(value)}(${value.byteLength.toLocaleString('en')})`
  return undefined
}
