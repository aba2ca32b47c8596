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
  return value
}

/** Takes the marks off some objects, and returns the buffers that they named. */
export function takeMarks(objects: Iterable<object>): Transferable[] {
  const buffers = new Set<Transferable>()
  for (const object of objects) {
    for (const buffer of marks.get(object) ?? []) buffers.add(buffer)
    marks.delete(object)
  }
  return [...buffers]
}

/** A message as it is now, for posting later. Marked buffers have moved into the copy. */
export const capture = <Message>(
  message: Message,
  buffers: Transferable[],
): { message: Message; buffers: Transferable[] } =>
  structuredClone({ message, buffers }, { transfer: buffers })

/** Whether a clone threw this: for what it cannot copy, or for lack of stack. */
export const isCloneError = (error: unknown): boolean =>
  /^(DataClone|Range)Error$/.test((error as Error | undefined)?.name ?? '')

/** For what a clone of `value` threw, an error that says where the fault lies. Any other error stays as it is. */
export function explainFault(error: unknown, value: unknown, subject: string): unknown {
  if (!isCloneError(error)) return error
  try {
    inspect(value, subject, true)
  } catch (fault) {
    return fault
  }
  return storeError('NOT_CLONEABLE', `${subject} a buffer that cannot be transferred.`, error)
}
