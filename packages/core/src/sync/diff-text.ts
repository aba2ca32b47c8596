import { isObject } from '../values/kinds.ts'
import type { Place, Recipe } from './place.ts'
import { TEXT } from './steps.ts'
import { recipe } from './writer.ts'

/** A shorter string, or a shorter part that two have in common, costs less to send than to describe. */
const SHORTEST_KEPT = 200

const isLongText = (value: unknown): value is string =>
  typeof value === 'string' && value.length >= SHORTEST_KEPT

/** Whether a value may cross as an edit of an older one. */
export const isEditable = (value: unknown): boolean => isObject(value) || isLongText(value)

/** Describes a string as one edit of the old one. Returns nothing if they have too little in common for that. */
export function diffText(text: unknown, before?: Place): Recipe | undefined {
  const old = before?.value
  if (!before || !isLongText(text) || !isLongText(old)) return undefined
  const most = Math.min(text.length, old.length)
  const head = sharedLength(most, (from, to) => text.slice(from, to) === old.slice(from, to))
  const fromEnd = (whole: string, from: number, to: number): string => whole.slice(-to, whole.length - from)
  const tail = sharedLength(most - head, (from, to) => fromEnd(text, from, to) === fromEnd(old, from, to))
  if (head + tail < SHORTEST_KEPT) return undefined
  const inserted = text.slice(head, text.length - tail)
  const weight = 2 + (inserted.length >> 6)
  return recipe([TEXT, 0, head, old.length - tail, inserted], weight, before)
}

/** Halves the range in which two strings first differ. The engine compares a range far faster than a loop could. */
function sharedLength(most: number, agree: (from: number, to: number) => boolean): number {
  let shared = 0
  while (shared < most) {
    const middle = (shared + most + 1) >> 1
    if (agree(shared, middle)) shared = middle
    else most = middle - 1
  }
  return shared
}
