import { storeError } from './errors.ts'
import { isObject, isPlainObject, isPlainPrimitive, typeOf } from './values.ts'

export const MAX_DEPTH = 1000
/** Every object below this level is remembered as it is entered, which ends any cycle. */
const REMEMBERED_FROM = 16
/** Remembering all the others would cost more than the walk. One is remembered for about this many values. */
const REMEMBERED_EVERY = 61

/**
 * Walks a value that is about to cross threads, and returns every object in it, at least once.
 *
 * Throws `TOO_DEEP` or `NOT_CLONEABLE` with the path to the fault, in a sentence that `subject` begins. Only a
 * `trial` clone exposes faults other than functions and symbols. That is slow, so `probe` asks for it.
 */
export function inspect(
  root: unknown,
  subject?: string,
  probe?: boolean,
  trial: (value: unknown) => unknown = structuredClone,
): object[] {
  const reached: object[] = []
  const remembered = new Set<unknown>()
  /** For each level, the collection and the position of the child that the walk is in. */
  const parents: object[] = []
  const positions: number[] = []
  let work = 0

  function refuse(depth: number, type?: string): never {
    const path = parents.slice(0, depth).map((parent, level) => String(keyAt(parent, positions[level])))
    const where = path.map((key) => (/^\D[\w$]*$/.test(key) ? `.${key}` : `[${key}]`))
    const at = `at ${where.join('').replace(/^\./, '').slice(0, 200) || 'the top'}, which cannot cross threads.`
    throw type
      ? storeError('NOT_CLONEABLE', `${subject} a ${type} ${at} Use plain data there.`)
      : storeError('TOO_DEEP', `${subject} a value too many levels deep ${at} Flatten it.`)
  }

  function visit(value: unknown, depth: number): void {
    if (!isObject(value)) return isPlainPrimitive(value) ? undefined : refuse(depth, typeof value)
    if (remembered.has(value)) return
    if (depth > MAX_DEPTH) refuse(depth)
    if (depth > REMEMBERED_FROM) remembered.add(value)
    const start = work
    const children = childrenOf(value) ?? refuse(depth, 'Proxy')
    work += children.length
    parents[depth] = value
    for (let at = 0; at < children.length; at++) {
      positions[depth] = at
      visit(children[at], depth + 1)
    }
    if (!(reached.push(value) % REMEMBERED_EVERY) || work - start > REMEMBERED_EVERY) remembered.add(value)
    try {
      if (probe) trial(value)
    } catch (error) {
      // A clone runs out of stack sooner for some types than for others.
      if ((error as Error).name === 'RangeError') refuse(depth)
      refuse(depth, typeOf(value).replace(/^(Object|Array)$/, 'Proxy'))
    }
  }

  visit(root, 0)
  return reached
}

const hasEntries = (value: object): value is Map<unknown, unknown> => /^(Map|Set)$/.test(typeOf(value))

/** Of a Map or a Set, each key and then its value. Gives nothing for a revoked Proxy, such as a finished Immer draft. */
function childrenOf(value: object): unknown[] | undefined {
  try {
    if (Array.isArray(value) || isPlainObject(value) || typeOf(value) === 'Object')
      return Object.values(value)
    return hasEntries(value) ? [...value.entries()].flat() : []
  } catch {
    return undefined
  }
}

function keyAt(parent: object, position: number): unknown {
  if (!hasEntries(parent)) return Object.keys(parent)[position]
  const key = [...parent.keys()][position >> 1]
  return position % 2 ? (isObject(key) ? 'value' : key) : 'key'
}
