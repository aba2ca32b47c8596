import { storeError } from '../common/errors.ts'
import { replace } from '../common/replace.ts'
import { toUpdate } from '../host/scope.ts'
import type { Seam } from '../host/seam.ts'
import { diff } from '../sync/diff.ts'
import type { Dictionary } from '../values/kinds.ts'
import { childOf, setIn, setKeys, takesKey, type Path } from '../values/paths.ts'
import type { Connection } from './connection.ts'
import type { Redo } from './outbox.ts'

/* The commits that a page makes without an action. */

/** `assumed` has the values that the page worked the patch out from, if that was before it had the state. */
export function acceptSetState(
  host: Seam,
  page: Connection,
  call: number,
  given: unknown,
  needsEcho: boolean,
  overwrite?: boolean,
  assumed?: Dictionary,
): void {
  const patch = toUpdate(given, '@setState') as Dictionary | undefined
  if (!patch) return page.answer(call)
  for (const key in assumed) {
    if (!Object.hasOwn(patch, key) || !diff(assumed[key], childOf(host.shown, key)).pieces.length) continue
    const remedy =
      ' An action on the page built on its initial value. Wait for store.ready, or move the action to the worker.'
    throw storeError('EARLY_WRITE', `The page cannot set "${key}" yet.${remedy}`)
  }
  if (overwrite && host.options.view) refuseHidden('the whole state')
  const redo: Redo = (state) => setKeys(overwrite ? {} : state, host.snapshot(patch) as Dictionary)
  page.outbox.pendingChanges.set(call, !needsEcho && redo)
  host.commit(overwrite ? replace(patch) : patch, '@setState', { page, call }, (view) =>
    assertShows(view, patch),
  )
  page.answer(call)
}

export function acceptSetIn(
  host: Seam,
  page: Connection,
  call: number,
  value: unknown,
  needsEcho: boolean,
  ...path: Path
): void {
  const [key] = path
  const { state, options } = host
  const isWellFormed = path.length && path.every((segment) => /^(string|number)$/.test(typeof segment))
  const next = isWellFormed && setIn(state, path, value)
  const patch = { [key]: childOf(next || state, key) }
  if (!next) {
    // What lies behind a view is not the page's to learn.
    if (isWellFormed && options.view) assertShows(options.view(state), patch)
    const reason = ` ${explainPath(state, path)}`
    throw storeError('BAD_PATH', `The page cannot set "${path.join('.')}".${reason}`)
  }
  const redo: Redo = (base) => setIn(base, path, host.snapshot(value))
  page.outbox.pendingChanges.set(call, !needsEcho && redo)
  host.commit(patch, '@setIn', { page, call, path }, (view) => assertShows(view, patch))
  page.answer(call)
}

function explainPath(state: unknown, path: Path): string {
  let node = state
  for (const [at, segment] of path.entries()) {
    const place = at ? path.slice(0, at).join('.') : 'The state'
    if (!takesKey(node, segment)) {
      if (Array.isArray(node)) return `${place} is an array, so give an index from 0 to ${node.length}.`
      return `${place} is ${node === undefined ? 'missing' : 'no plain object or array'}. Set it first, or use an action.`
    }
    node = childOf(node, segment)
  }
  return 'A path is one or more strings and numbers.'
}

/** A page may set only keys that the view passes through unchanged. */
function assertShows(view: unknown, patch: Dictionary): void {
  const shown = Object(view) as Dictionary
  for (const key in patch) {
    if (!Object.hasOwn(shown, key) || !Object.is(shown[key], patch[key])) refuseHidden(`"${key}"`)
  }
}

function refuseHidden(what: string): never {
  const remedy = ' The view does not pass it through. Use an action.'
  throw storeError('READ_ONLY', `The page cannot set ${what}.${remedy}`)
}
