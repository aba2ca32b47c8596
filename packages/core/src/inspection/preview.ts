import { isFunction } from '../common/functions.ts'
import { isObject, isPlainObject } from '../values/kinds.ts'
import { contentsOf, GETTER } from './contents.ts'

/** About how many characters a preview has at most. */
const ROOM = 240
const DEEPEST = 3

/** Words a value that `preview` would not know, or gives nothing. `inner` previews a part of it. */
export type Wording = (value: object, inner: (part: unknown) => string) => string | undefined

export const isIdentifier = (key: unknown): key is string =>
  typeof key === 'string' && /^[\p{L}_$][\p{L}\d_$]{0,80}$/u.test(key)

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
    const label = value instanceof Map ? `${inner(key)} => ` : isKeyed ? `${wordKey(key as string)}: ` : ''
    const part = label + write(contents.valueAt(parts.length), left - label.length, depth + 1, wording)
    parts.push(part)
    left -= part.length + 2
  }
  const isWhole = parts.length === size
  const body = (isWhole ? parts : [...parts, '…']).join(', ')
  const name = Array.isArray(value) || isPlainObject(value) ? '' : classOf(value)
  const prefix = name + (isWhole || (isKeyed && size <= 20) ? '' : `(${size.toLocaleString('en')})`)
  return `${prefix}${prefix && ' '}${isKeyed ? `{${body}}` : `[${body}]`}`
}

export const wordKey = (key: string): string =>
  isIdentifier(key) || /^\d{1,20}$/.test(key) ? key : JSON.stringify(cut(key, 80))

const classOf = (value: object): string =>
  value.constructor?.name || Object.prototype.toString.call(value).slice(8, -1)

function wordBuiltIn(value: object): string | undefined {
  if (value instanceof Error) return `${value.name}: ${value.message}`
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? 'Invalid Date' : value.toISOString()
  if (value instanceof RegExp) return String(value)
  if (value instanceof ArrayBuffer || value instanceof DataView)
    return `${classOf(value)}(${value.byteLength.toLocaleString('en')})`
  return undefined
}
