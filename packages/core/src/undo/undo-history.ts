import { DEVELOPMENT } from '../common/development.ts'
import { CALL_STEPS } from '../host/call-steps.ts'
import type { History, HistoryStatus } from '../host/history.ts'
import type { Seam } from '../host/seam.ts'
import type { StateChange } from '../host/state.ts'
import { currentTask } from '../saga/effect.ts'
import { isEqual } from '../values/equal.ts'
import type { Path } from '../values/paths.ts'
import { Authors } from './authors.ts'
import { changesOnlyRows } from './change.ts'
import { changeBetween } from './compare.ts'
import { Places, type Snapshot } from './places.ts'
import { Steps, type Direction } from './steps.ts'

/** The options of `undoHistory`. */
export interface UndoHistoryOptions {
  /**
   * The places that undo restores: top-level keys, and paths such as `['issues', 'byId']`. Without any, only
   * the durable calls that have the option `undo` are steps.
   */
  keys?: readonly (string | readonly (string | number)[])[]
  /**
   * The actions whose dispatches are steps. The default is all. A change by any other clears the history,
   * unless it is to a table's rows.
   */
  actions?: readonly string[]
  /** How many steps are kept. The default is 100. */
  limit?: number
}

/**
 * The `history` option. It adds the actions `'history/undo'`, `'history/redo'`, `'history/break'` and
 * `'history/clear'`, and the query `'history/status'`.
 *
 * @example runStore(actions, { state, history: undoHistory({ keys: ['todos'] }) })
 */
export function undoHistory(options: UndoHistoryOptions = {}): History {
  const { keys, actions, limit = 100 } = { ...options }
  const demand = (isMet: boolean, what: string): void => {
    if (!isMet) throw new TypeError(`undoHistory() needs ${what}.`)
  }
  const isName = (name: unknown): boolean => typeof name === 'string'
  const isPath = (path: unknown): boolean =>
    Array.isArray(path) && path.length > 0 && path.every((key) => isName(key) || typeof key === 'number')
  demand(
    keys === undefined ||
      (Array.isArray(keys) && keys.length > 0 && keys.every((key) => isName(key) || isPath(key))),
    "keys: an array of top-level keys and paths, such as ['todos', ['form', 'title']]",
  )
  demand(!actions || (Array.isArray(actions) && actions.every(isName)), 'actions to be an array of names')
  demand(limit === Infinity || (Number.isInteger(limit) && limit > 0), 'a limit of 1 or more')

  const paths = (keys ?? []).map((key): Path => (typeof key === 'string' ? [key] : key))
  return {
    '~option': 'history',
    '~addOn': (host: Seam) => keepHistory(host, paths, limit, actions),
    settings: options,
  }
}

function keepHistory(host: Seam, paths: Path[], limit: number, listed?: readonly string[]): void {
  const places = new Places(host, paths)
  const authors = new Authors(listed)
  const steps = new Steps(places.unknown, limit)
  let status: HistoryStatus = { canUndo: false, canRedo: false }

  /** The status can change with no commit, and reads no key of the state. */
  function refreshStatus(): void {
    const [canUndo, canRedo] = [steps.can('undo'), steps.can('redo')]
    if (canUndo === status.canUndo && canRedo === status.canRedo) return
    status = { canUndo, canRedo }
    host.refresh('history/status')
  }

  function record(change: StateChange): void {
    const { action, origin, isFirst } = change
    const snapshot = places.read(change, steps.present)
    if (isFirst || origin.isReset) return steps.clear(snapshot)
    // The steps move only here, so an undo whose commit is refused leaves them as they were.
    if (action === 'history/undo' || action === 'history/redo') {
      authors.endWrites()
      return steps.move(action === 'history/undo' ? 'undo' : 'redo', snapshot)
    }
    if (isEqual(steps.present, snapshot)) {
      steps.present = snapshot
      return
    }
    const dispatch = authors.ofDispatch(origin)
    const author = dispatch ?? authors.ofWrite(change, steps.latestAuthors)
    if (!author) return recordOthers(snapshot, action === '@swap')
    if (!places.haveSameReach(steps.present, snapshot)) return steps.clearChanges(snapshot)
    steps.add(author, snapshot)
    if (!dispatch) steps.finish(author)
  }

  /** A change that is no step clears the history, unless it is to tables' rows, or adds the fields of new code. */
  function recordOthers(snapshot: Snapshot, isSwap: boolean): void {
    const change = steps.isEmpty ? undefined : changeBetween(steps.present, snapshot)
    if (change && (isSwap || changesOnlyRows(change))) steps.keep({ change, isStrict: !isSwap }, snapshot)
    else steps.clearChanges(snapshot)
  }

  function go(direction: Direction): unknown {
    const step = steps.next(direction)
    if (!step?.calls) return step && places.updateTo(steps.target(step), steps.present)
    authors.endWrites()
    steps.move(direction, steps.present)
    refreshStatus()
    return step.calls[direction](currentTask?.run.origin ?? {})
  }

  host.provide(CALL_STEPS, {
    add(calls, origin) {
      if (authors.ofDispatch(origin)) steps.addCalls(calls)
      refreshStatus()
      return () => {
        steps.removeCalls(calls)
        refreshStatus()
      }
    },
  })

  const actions = {
    'history/undo': () => go('undo'),
    'history/redo': () => go('redo'),
    'history/break': () => authors.endWrites(),
    'history/clear'() {
      steps.clear(steps.present)
      refreshStatus()
    },
  }
  const { 'history/break': _break, ...older } = actions
  const taken = Object.keys(older).find((name) => host.actions.has(name))
  if (taken) throw new TypeError(`undoHistory() adds the action "${taken}". Give yours another name.`)
  // A program from before there was a 'history/break' may have one of its own.
  host.addActions(host.actions.has('history/break') ? older : actions)
  host.addQueries({ 'history/status': () => status })
  host.use(
    {
      run(run) {
        const author = authors.noteRun(run)
        if (author) run.whenSettled(() => steps.finish(author))
      },
      commit(change) {
        if (DEVELOPMENT && change.isFirst) warnOfUnknown(host, listed)
        try {
          record(change)
        } catch (error) {
          // A getter behind a view has thrown, say. The steps no longer lead to the state.
          steps.clear(places.unknown)
          throw error
        } finally {
          refreshStatus()
        }
      },
    },
    'records',
  )
}

/** The types cannot refuse such a name, since `registerActions` may add it later. */
function warnOfUnknown(host: Seam, listed: readonly string[] = []): void {
  for (const name of listed.filter((each) => !each.startsWith('@'))) {
    try {
      host.actions.get(name)
    } catch (error) {
      console.warn(
        `undoHistory() lists an action that the store lacks at its start. ${(error as Error).message} ` +
          'A change by an action that is not listed clears the history.',
      )
    }
  }
}
