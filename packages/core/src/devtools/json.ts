import { MAX_DEPTH } from '../common/inspect.ts'
import { isObject, isPlainObject, typeOf, type Dictionary } from '../values/kinds.ts'

/* Debuggers speak JSON. A value that JSON lacks becomes an object with one key, such as `{ $Set: [1, 2] }`. */

const TYPED_ARRAY = /^(Big)?(Int|Uint|Float)\d+(Clamped)?Array$/

const mapValues = (object: object, change: (value: unknown) => unknown): Dictionary =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]))

function tagOf(object: object): string | undefined {
  const keys = Object.keys(object)
  return keys.length === 1 && keys[0].startsWith('$') ? keys[0].slice(1) : undefined
}

/** Any value, as data that survives `JSON.stringify`. What `fromJson` could not rebuild is only named. */
export function toJson(root: unknown): unknown {
  /** The ancestors, and all that led back to one. Following those again could take exponential time. */
  const closed = new Set<object>()
  let cycles = 0

  function visit(value: unknown, depth: number): unknown {
    if (!isObject(value)) return primitive(value)
    if (depth > MAX_DEPTH) return { $omitted: 'deep value' }
    if (closed.has(value)) {
      cycles++
      return { $omitted: 'cycle' }
    }
    const before = cycles
    closed.add(value)
    const json = composite(value, (child) => visit(child, depth + 1))
    if (cycles === before) closed.delete(value)
    return json
  }

  return visit(root, 0)
}

function primitive(value: unknown): unknown {
  switch (typeof value) {
    case 'undefined':
      return { $undefined: true }
    case 'bigint':
      return { $BigInt: String(value) }
    case 'number':
      if (Object.is(value, -0)) return { $Number: '-0' }
      return Number.isFinite(value) ? value : { $Number: String(value) }
    case 'function':
    case 'symbol':
      return { $omitted: typeof value }
    default:
      return value
  }
}

function composite(value: object, visit: (child: unknown) => unknown): unknown {
  const items = (): unknown[] => Array.from(value as Iterable<unknown>, (item) => visit(item))
  const kind = typeOf(value)
  switch (kind) {
    case 'Array':
      return items()
    case 'Object':
      return tagOf(value) === undefined ? mapValues(value, visit) : { $Object: mapValues(value, visit) }
    case 'Map':
      return { $Map: Array.from(value as Map<unknown, unknown>, (entry) => entry.map(visit)) }
    case 'Date':
      return { $Date: (value as Date).toJSON() }
    case 'RegExp':
      return { $RegExp: [(value as RegExp).source, (value as RegExp).flags] }
    case 'ArrayBuffer':
      return {
        $ArrayBuffer: (value as ArrayBuffer).byteLength ? [...new Uint8Array(value as ArrayBuffer)] : [],
      }
    default:
      return kind === 'Set' || TYPED_ARRAY.test(kind) ? { [`$${kind}`]: items() } : { $omitted: kind }
  }
}

/** The inverse of `toJson`. Throws at a value that was only named. */
export function fromJson(json: unknown): unknown {
  if (Array.isArray(json)) return json.map(fromJson)
  if (!isPlainObject(json)) return json
  const tag = tagOf(json) ?? ''
  const body = json[`$${tag}`]
  switch (tag) {
    case 'undefined':
      return undefined
    case 'BigInt':
      return BigInt(body as string)
    case 'Number':
      return Number(body)
    case 'Object':
      return mapValues(body as object, fromJson)
    case 'Map':
      return new Map(fromJson(body) as [unknown, unknown][])
    case 'Date':
      return new Date((body as string | null) ?? NaN)
    case 'RegExp':
      return new RegExp(...(body as [string, string]))
    case 'ArrayBuffer':
      return new Uint8Array(body as number[]).buffer
    case 'omitted':
      throw new TypeError(`The data had a ${String(body)}, which JSON cannot hold. Use plain data there.`)
  }
  if (tag !== 'Set' && !TYPED_ARRAY.test(tag)) return mapValues(json, fromJson)
  const List = (globalThis as Dictionary)[tag] as new (items: unknown) => unknown
  return new List(fromJson(body))
}
