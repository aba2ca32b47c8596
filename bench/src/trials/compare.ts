type Container = Record<string, unknown>

const isContainer = (value: unknown): value is Container => typeof value === 'object' && value !== null

function contents(value: Container): Container | unknown[] {
  if (value instanceof Map || value instanceof Set) return [...value]
  return value instanceof Date ? [value.getTime()] : value
}

/** The path of the first pair of children for which `find` gives a path. */
function findInChildren(
  actual: Container,
  expected: Container,
  find: (actual: unknown, expected: unknown) => string | undefined,
): string | undefined {
  const ours = contents(actual) as Container
  const theirs = contents(expected)
  for (const key of Array.isArray(theirs) ? theirs.keys() : Object.keys(theirs)) {
    const path = find(ours[key], (theirs as Container)[key])
    if (path !== undefined) return `.${key}${path}`
  }
  return undefined
}

const sizeOf = (value: Container): number =>
  value instanceof Map || value instanceof Set
    ? value.size
    : Array.isArray(value)
      ? value.length
      : Object.keys(value).length

/** The path at which two values first differ, if they do. */
export function findDifference(actual: unknown, expected: unknown): string | undefined {
  if (Object.is(actual, expected)) return undefined
  if (!isContainer(actual) || !isContainer(expected)) return ''
  if (actual.constructor !== expected.constructor || sizeOf(actual) !== sizeOf(expected)) return ''
  return findInChildren(actual, expected, findDifference)
}

/** The page's state, and the equal one that the reducer gives when run directly. */
export interface Snapshot<State = unknown> {
  actual: State
  expected: State
}

/** The path of an object that the reducer kept, wherever it moved, but that is a copy on the page. */
export function findLostIdentity(before: Snapshot, after: Snapshot): string | undefined {
  const onPage = new Map<unknown, unknown>()
  const remember = (actual: unknown, expected: unknown): undefined => {
    if (!isContainer(actual) || !isContainer(expected) || onPage.has(expected)) return
    onPage.set(expected, actual)
    findInChildren(actual, expected, remember)
  }
  const findCopy = (actual: unknown, expected: unknown): string | undefined => {
    if (!isContainer(actual) || !isContainer(expected)) return undefined
    if (onPage.has(expected)) return onPage.get(expected) === actual ? undefined : ''
    return findInChildren(actual, expected, findCopy)
  }
  remember(before.actual, before.expected)
  return findCopy(after.actual, after.expected)
}

type Parts = [key: unknown, part: unknown][]

/** The key of a part that is equal to what it was, but is another object. */
export function findNeedlessCopy(before: Parts, after: Parts): string | undefined {
  const earlier = new Map(before)
  const copy = after.find(([key, part]) => {
    const old = earlier.get(key)
    return old !== part && findDifference(part, old) === undefined
  })
  return copy && String(copy[0])
}
