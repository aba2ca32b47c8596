import { DEVELOPMENT } from '../common/development.ts'
import { advice, storeError } from '../common/errors.ts'
import { replace } from '../common/replace.ts'
import { childOf, setIn, takesKey, type Path } from '../common/set-in.ts'
import type { Dictionary } from '../common/values.ts'
import { toUpdate } from '../host/scope.ts'
import type { Seam } from '../host/seam.ts'
import type { Origin } from '../saga/run.ts'
import { diff } from '../sync/diff.ts'

/* The commits that a page makes without an action. */

export function commitPatch(host: Seam, origin: Origin, patch: unknown, overwrite?: boolean): void {
  const update = toUpdate(patch, '@setState') as Dictionary | undefined
  if (!update) return
  if (overwrite && host.options.view) refuseHidden('setState cannot overwrite the state')
  host.commit(overwrite ? replace(update) : update, '@setState', origin, (view) =>
    assertShows(view, update, 'setState'),
  )
}

export function commitPlace(host: Seam, origin: Origin, path: Path, value: unknown): void {
  const [key] = path
  const { state, options } = host
  const isWellFormed = path.length && path.every((segment) => /^(string|number)$/.test(typeof segment))
  const next = isWellFormed && setIn(state, path, value, new Set())
  if (next) {
    const patch = { [key]: childOf(next, key) }
    return host.commit(patch, '@setIn', { ...origin, path }, (view) => assertShows(view, patch, 'setIn'))
  }
  // What lies behind a view is not the page's to learn.
  if (isWellFormed && options.view) assertShows(options.view(state), { [key]: childOf(state, key) }, 'setIn')
  const reason = advice(DEVELOPMENT && explainPath(state, path))
  throw storeError('BAD_PATH', `setIn cannot reach ${JSON.stringify(path)}.${reason}`)
}

/** Refuses a patch that a page worked out, before it was ready, from values that the store does not have. */
export function assertAssumed(host: Seam, assumed: Dictionary): void {
  for (const key of Object.keys(assumed)) {
    if (!diff(assumed[key], childOf(host.shown, key)).pieces.length) continue
    const remedy = advice(DEVELOPMENT && 'Wait for store.ready, or move the action to the worker.')
    throw storeError(
      'EARLY_WRITE',
      `An action on the page changed "${key}" before it had its value.${remedy}`,
    )
  }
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
function assertShows(view: unknown, patch: Dictionary, method: string): void {
  const shown = Object(view) as Dictionary
  for (const key of Object.keys(patch)) {
    if (!Object.hasOwn(shown, key) || !Object.is(shown[key], patch[key]))
      refuseHidden(`${method} cannot set "${key}"`)
  }
}

function refuseHidden(what: string): never {
  const remedy = advice(DEVELOPMENT && 'Use an action.')
  throw storeError('READ_ONLY', `${what}, which the view does not pass through.${remedy}`)
}
