import type { History, HistoryStatus } from '../host/history.ts'
import type { Seam } from '../host/seam.ts'
import type { StateChange } from '../host/state.ts'
import { Authors } from './authors.ts'
import { isEqual } from './equal.ts'
import { Places, type Path, type Snapshot } from './places.ts'
import { Steps } from './steps.ts'

/** The options of `undoHistory`. */
export interface UndoHistoryOptions {
  /** The places that undo restores: top-level keys, and paths such as `['issues', 'byId']`. */
  keys: readonly (string | readonly (string | number)[])[]
  /** The actions whose dispatches are steps. The default is all. A change by any other clears the history. */
  actions?: readonly string[]
  /** How many steps are kept. The default is 100. */
  limit?: number
}

/**
 * The `history` option. It adds the actions `'history/undo'`, `'history/redo'` and `'history/clear'`, and the query
 * `'history/status'`.
 *
 * @example runStore(actions, { state, history: undoHistory({ keys: ['todos'] }) })
 */
export function undoHistory(options: UndoHistoryOptions): History {
  const { keys, actions, limit = 100 } = { ...options }
  const demand = (isMet: boolean, what: string): void => {
    if (!isMet) throw new TypeError(`undoHistory() needs ${what}.`)
  }
  const isName = (name: unknown): boolean => typeof name === 'string'
  const isPath = (path: unknown): boolean =>
    Array.isArray(path) && path.length > 0 && path.every((key) => isName(key) || typeof key === 'number')
  demand(
    Array.isArray(keys) && keys.length > 0 && keys.every((key) => isName(key) || isPath(key)),
    "keys: an array of top-level keys and paths, such as ['todos', ['form', 'title']]",
  )
  demand(!actions || (Array.isArray(actions) && actions.every(isName)), 'actions to be an array of names')
  demand(limit === Infinity || (Number.isInteger(limit) && limit > 0), 'a limit of 1 or more')

  const paths = keys.map((key): Path => (typeof key === 'string' ? [key] : key))
  return {
    '~option': 'history',
    '~addOn': (host: Seam) =>
      keepHistory(host, new Places(host, paths), new Authors(actions), new Steps<Snapshot>({}, limit)),
    settings: options,
  }
}

function keepHistory(host: Seam, places: Places, authors: Authors, steps: Steps<Snapshot>): void {
  let published: HistoryStatus | undefined

  /** The status can change with no commit. Replacing its query is what makes the watches run again. */
  function publishStatus(): void {
    const status = { canUndo: !!steps.previous, canRedo: !!steps.next }
    if (isEqual(status, published)) return
    published = status
    host.addQueries({ 'history/status': () => status })
  }

  function record(change: StateChange): void {
    // The steps move only here, so an undo whose commit is refused leaves them as they were.
    if (change.action === 'history/undo' || change.action === 'history/redo') {
      authors.endWrites()
      return change.action === 'history/undo' ? steps.undo() : steps.redo()
    }
    const snapshot = places.read(change, steps.present)
    if (change.origin.isReset) return steps.clear(snapshot)
    if (isEqual(steps.present, snapshot)) {
      steps.present = snapshot
      return
    }
    const dispatch = authors.ofDispatch(change)
    const author = dispatch ?? authors.ofWrite(change, steps.latestAuthor)
    if (!author || !places.haveSameReach(steps.present, snapshot)) return steps.clear(snapshot)
    steps.add(author, snapshot)
    if (!dispatch) steps.finish(author)
  }

  function clear(): void {
    steps.clear(steps.present)
    publishStatus()
  }

  const actions = {
    'history/undo': () => steps.previous && places.updateTo(steps.previous, steps.present),
    'history/redo': () => steps.next && places.updateTo(steps.next, steps.present),
    'history/clear': clear,
  }
  const taken = Object.keys(actions).find((name) => host.actions.entries.has(name))
  if (taken) throw new TypeError(`undoHistory() adds the action "${taken}". Give yours another name.`)
  host.addActions(actions)
  publishStatus()
  host.use({
    run(run) {
      const author = authors.noteRun(run)
      if (author) run.whenSettled(() => steps.finish(author))
    },
    commit(change) {
      record(change)
      publishStatus()
    },
  })
}
