import { storeError } from '../common/errors.ts'
import { replace } from '../common/replace.ts'
import { toUpdate } from '../host/scope.ts'
import type { Seam } from '../host/seam.ts'
import { isEqual } from '../values/equal.ts'
import type { Dictionary } from '../values/kinds.ts'
import { childOf, setIn, setKeys, takesKey, type Path } from '../values/paths.ts'
import { isTable } from '../values/table.ts'
import type { Page } from './page.ts'
import type { Redo } from './pending-changes.ts'

/* The commits that a page makes without an action. */

/** `assumed` has the values that the page worked the patch out from, if that was before it had the state. */
export function acceptSetState(
  host: Seam,
  page: Page,
  call: number,
  given: unknown,
  needsEcho: boolean,
  overwrite?: boolean,
  assumed?: Dictionary,
): void {
  const redo: Redo = (state) => setKeys(overwrite ? {} : state, host.snapshot(given) as Dictionary)
  page.outbox.pending.add(call, needsEcho ? undefined : redo)
  const patch = toUpdate(given, '@setState') as Dictionary | undefined
  if (!patch) return page.answer(call)
  for (const key in assumed) {
    if (!Object.hasOwn(patch, key) || isEqual(assumed[key], childOf(host.shown, key))) continue
    throw storeError(
      'EARLY_WRITE',
      `The page cannot set "${key}" yet. An action on the page built on its initial value. Wait for store.ready, or move the action to the worker.`,
    )
  }
  if (overwrite && host.options.view) refuseHidden('the whole state')
  host.commit(overwrite ? replace(patch) : patch, '@setState', { page, call }, (view) =>
    assertShows(view, patch),
  )
  page.answer(call)
}

export function acceptSetIn(
  host: Seam,
  page: Page,
  call: number,
  value: unknown,
  needsEcho: boolean,
  ...path: Path
): void {
  const redo: Redo = (base) => setIn(base, path, host.snapshot(value))
  page.outbox.pending.add(call, needsEcho ? undefined : redo)
  const [key] = path
  const { state, options } = host
  const isWellFormed = path.length && path.every((segment) => /^(string|number)$/.test(typeof segment))
  const next = isWellFormed && setIn(state, path, value)
  const patch = { [key]: childOf(next || state, key) }
  if (!next) {
    // What lies behind a view is not the page's to learn.
    if (isWellFormed && options.view) assertShows(options.view(state), patch)
    const reason = isWellFormed ? explainPath(state, path) : 'A path is one or more strings and numbers.'
    throw storeError('BAD_PATH', `The page cannot set "${path.join('.')}". ${reason}`)
  }
  // A patch would make a plain object of a state that is an array or a table.
  const update = Array.isArray(state) || isTable(state) ? replace(next) : patch
  host.commit(update, '@setIn', { page, call, path }, options.view && ((view) => assertShows(view, patch)))
  page.answer(call)
}

/** Says why `setIn` refuses a path of strings and numbers. */
function explainPath(state: unknown, path: Path): string {
  let node = state
  let tableRule = ''
  for (const [at, segment] of path.entries()) {
    const place = at ? path.slice(0, at).join('.') : 'The state'
    if (isTable(node)) {
      tableRule = `${place} is a table, so it needs a row whose "${node.field}" is ${JSON.stringify(segment)} there. Use an action to remove a row or change its key.`
    } else if (!takesKey(node, segment)) {
      if (Array.isArray(node)) return `${place} is an array, so give an index from 0 to ${node.length}.`
      return `${place} is ${node === undefined ? 'missing' : 'no plain object or array'}. Set it first, or use an action.`
    }
    node = childOf(node, segment)
  }
  return tableRule
}

/** A page may set only keys that the view passes through unchanged. */
function assertShows(view: unknown, patch: Dictionary): void {
  const shown = Object(view) as Dictionary
  for (const key in patch) {
    if (!Object.hasOwn(shown, key) || !Object.is(shown[key], patch[key])) refuseHidden(`"${key}"`)
  }
}

function refuseHidden(what: string): never {
  throw storeError(
    'READ_ONLY',
    `The page cannot set ${what}. The view does not pass it through. Use an action.`,
  )
}
