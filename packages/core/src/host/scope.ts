import { storeError } from '../common/errors.ts'
import { isReplacement } from '../common/replace.ts'
import type { Scope } from '../saga/run.ts'
import { isPlainObject } from '../values/kinds.ts'

/** The patch or replacement that an action's result stands for, if any. */
export function toUpdate(result: unknown, action: string): object | undefined {
  if (result === undefined || result === null || result === false) return undefined
  if (isPlainObject(result) || isReplacement(result)) return result
  const type = (Object(result) as object).constructor?.name
  throw storeError(
    'BAD_RESULT',
    `Action "${action}" gave no patch. It is of type ${type}. Give a plain object, or nothing.`,
  )
}

/** The whole state, as an action outside any slice sees it. */
export const rootScope: Scope = {
  read: (state) => state,
  write: (_state, result, action) => toUpdate(result, action),
}
