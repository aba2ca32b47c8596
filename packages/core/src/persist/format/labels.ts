import { isEqual, type Comparison } from '../../values/equal.ts'
import { isObject } from '../../values/kinds.ts'
import { randomId } from './layout.ts'
import { measure } from './measure.ts'

/*
 * A Blob that is read back is a new object, and nothing about it shows that it is the one that was written. So each
 * opaque value is stored with a random label, which its copies get when they are read.
 */

const labels = /* @__PURE__ */ new WeakMap<object, string>()

/** The labels to store with these opaque values. */
export function labelsFor(opaque: object[]): string[] {
  return opaque.map((value) => labels.get(value) ?? (labels.set(value, randomId()).get(value) as string))
}

/** Gives the opaque values in something that has just been read the labels that were stored with it. */
export function attachLabels(read: unknown, stored: string[] | undefined): void {
  if (!stored) return
  const { opaque } = measure(read)
  if (opaque.length === stored.length) opaque.forEach((value, at) => labels.set(value, stored[at]))
}

const BY_LABEL: Comparison = {
  areAlike: (a, b) => isObject(a) && isObject(b) && labels.has(a) && labels.get(a) === labels.get(b),
}

/** `isEqual`, for values of which one may be the other's stored copy. */
export const isStoredEqual = (a: unknown, b: unknown): boolean => isEqual(a, b, BY_LABEL)
