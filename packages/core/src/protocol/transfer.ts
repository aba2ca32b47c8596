import { storeError } from '../common/errors.ts'
import { inspect } from '../common/inspect.ts'

const marks = /* @__PURE__ */ new WeakMap<object, Transferable[]>()

/**
 * Marks an argument or a result whose `buffers` move to the other thread instead of being copied.
 * They are empty on this thread afterwards.
 *
 * @example store.dispatch('load', transfer(pixels, [pixels.buffer]))
 */
export function transfer<Value extends object>(value: Value, buffers: readonly Transferable[]): Value {
  marks.set(value, [...buffers])
  collect = collectMarks
  return value
}

/** Takes the marks off some objects, and returns the buffers that they named. */
export const takeMarks = (objects: Set<object>): Transferable[] => collect?.(objects) ?? []

/** The first `transfer` sets this, so that a program without one carries none of its code. */
let collect: typeof collectMarks | undefined

function collectMarks(objects: Set<object>): Transferable[] {
  const buffers = new Set<Transferable>()
  for (const object of objects) {
    for (const buffer of marks.get(object) ?? []) buffers.add(buffer)
    marks.delete(object)
  }
  return [...buffers]
}

/** A copy of a value as it is now, for posting later. Marked buffers have moved into the copy. */
export const capture = <Value>(value: Value, buffers: Transferable[]): [Value, Transferable[]] =>
  structuredClone([value, buffers], { transfer: buffers })

/** Runs something that clones `value`. If that fails, the error says where the fault lies. */
export function explainingFaults<Result>(value: unknown, subject: string, clone: () => Result): Result {
  try {
    return clone()
  } catch (error) {
    if (!/^(DataClone|Range)Error$/.test((error as Error)?.name)) throw error
    inspect(value, subject, true)
    throw storeError('NOT_CLONEABLE', `${subject} a buffer that cannot be transferred.`, error)
  }
}
