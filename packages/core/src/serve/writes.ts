import { DEVELOPMENT } from '../common/development.ts'
import { advice, storeError } from '../common/errors.ts'
import { replace } from '../common/replace.ts'
import { childOf, setIn, takesKey, type Path } from '../common/set-in.ts'
import type { Dictionary } from '../common/values.ts'
import type { Seam } from '../host/seam.ts'
import type { Origin } from '../saga/run.ts'
import { diff } from '../sync/diff.ts'

/* The commits that a page makes without an action. */

/** `assumed` has the values that the page worked the patch out from, if that was before it had the state. */
export function commitPatch(
  host: Seam,
  origin: Origin,
  patch: Dictionary,
  overwrite?: boolean,
  assumed?: Dictionary,
): void {
  for (const key in assumed) {
    if (!Object.hasOwn(patch, key) || !diff(assumed[key], childOf(host.shown, key)).pieces.length) continue
    const remedy = advice(
      DEVELOPMENT &&
        'An action on the page built on the initial value. Wait for store.ready, or move it to the worker.',
    )
    throw storeError('EARLY_WRITE', `The page changed "${key}" before it had the state.${remedy}`)
  }
  if (overwrite && host.options.view) refuseHidden('overwrite the state')
  host.commit(overwrite ? replace(patch) : patch, '@setState', origin, (view) => assertShows(view, patch))
}

export function commitPlace(host: Seam, origin: Origin, path: Path, value: unknown): void {
  const [key] = path
  const { state, options } = host
  const isWellFormed = path.length && path.every((segment) => /^(string|number)$/.test(typeof segment))
  const next = isWellFormed && setIn(state, path, value)
  const patch = { [key]: childOf(next || state, key) }
  if (next) return host.commit(patch, '@setIn', origin, (view) => assertShows(view, patch))
  // What lies behind a view is not the page's to learn.
  if (isWellFormed && options.view) assertShows(options.view(state), patch)
  const reason = advice(DEVELOPMENT && explainPath(state, path))
  throw storeError('BAD_PATH', `setIn cannot reach ${JSON.stringify(path)}.${reason}`)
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
    if (!Object.hasOwn(shown, key) || !Object.is(shown[key], patch[key])) refuseHidden(`set "${key}"`)
  }
}

function refuseHidden(what: string): never {
  const remedy = advice(DEVELOPMENT && 'Use an action.')
  throw storeError('READ_ONLY', `The page cannot ${what}, which the view does not pass through.${remedy}`)
}
