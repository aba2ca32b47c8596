import { asSent } from '../page/as-sent.ts'
import { plainCopy } from '../values/copy.ts'
import { isEqual } from '../values/equal.ts'
import { isPlainObject, typeOf } from '../values/kinds.ts'

/** In the place of a query's arguments, or of any one of them, it has `useQuery` start no watch. */
export const skip: unique symbol = /* @__PURE__ */ Symbol.for('sidesaga.skip')

/** A copy of arguments that may be changed in place. It reads all of them, so a reactive framework tracks every part. */
export const copyArguments = (args: unknown[]): unknown[] => plainCopy(args)

/** Whether two lists of arguments would reach the worker as the same data. They are usually written inline. */
export const areSameArguments = (ours: unknown[], theirs: unknown[]): boolean =>
  isEqual(ours, theirs, { areAlike: arriveAlike })

/** Values that cannot cross are alike too: one fails like another, and telling them apart would retry on every render. */
function arriveAlike(a: unknown, b: unknown): boolean {
  if (typeOf(a) === 'FormData') return isEqual([...(a as FormData)], [...(b as FormData)])
  const [ours, theirs] = [a, b].map((value) => asSent([value])?.[0])
  return ours === theirs || (isPlainObject(ours) && isEqual(ours, theirs))
}
