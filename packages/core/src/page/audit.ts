import { storeError } from '../common/errors.ts'
import { isPlainObject } from '../common/values.ts'

/**
 * Deltas name rows by position, so an array that the page sorts or fills in place spoils the mirror. This notices that
 * for the arrays near the top of a value. A production bundle leaves it out.
 */
export interface Audit {
  /** Notes how the arrays in a value are now. */
  remember(value: unknown): void
  /** Reports any of these values that is a remembered array, and has changed since. */
  check(values: unknown[]): void
}

/** Freezing would catch more, but would cost the page a walk through every row. */
const DEEPEST = 4
const MOST_KEYS = 100

export function createAudit(report: (error: unknown) => void): Audit {
  const seen = new WeakMap<object, { path: string; items?: unknown[] }>()

  function remember(value: unknown, path: string[] = []): void {
    if (seen.has(value as object)) return
    if (Array.isArray(value)) seen.set(value, { path: path.join('.') || 'the top', items: value.slice() })
    else if (isPlainObject(value) && path.length < DEEPEST) {
      seen.set(value, { path: '' })
      for (const key of Object.keys(value).slice(0, MOST_KEYS)) remember(value[key], [...path, key])
    }
  }

  function check(value: unknown): void {
    const { path, items } = seen.get(value as object) ?? {}
    const list = value as unknown[]
    if (!items || (list.length === items.length && items.every((item, at) => Object.is(item, list[at]))))
      return
    seen.delete(list)
    const message = `The page changed the array at ${path} in place, so the mirror may now be wrong. Change a copy, as toSorted() does.`
    report(storeError('MUTATED_STATE', message))
  }

  return { remember, check: (values) => values.forEach(check) }
}
