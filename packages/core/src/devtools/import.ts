import type { Store } from '../page/types.ts'
import { isPlainObject } from '../values/kinds.ts'
import type { Path } from '../values/paths.ts'
import type { History } from './history.ts'
import { fromJson, toJson } from './json.ts'
import type { Exported } from './monitor-input.ts'
import type { Timeline } from './timeline.ts'

/** Commits each state of a file in turn, so that the worker keeps them and jumps work as before. */
export async function importStates(lines: Exported[], timeline: Timeline, history: History): Promise<void> {
  const states = lines.map(({ state }) => fromJson(state))
  if (!states.every(isPlainObject)) throw new TypeError('The file has a state that is not an object.')
  await Promise.all(
    lines.map(({ action }, index) =>
      timeline.overwrite(states[index], (commit) =>
        index ? history.add(action, commit) : history.startAt(commit),
      ),
    ),
  )
}

/** A file from a store with a view lacks the rest of the state. Only the calls that it lists can rebuild that. */
export async function importCalls(
  lines: Exported[],
  timeline: Timeline,
  history: History,
  store: Store,
): Promise<void> {
  if (!isLike(lines[0], timeline.first.state)) {
    throw new RangeError(
      'The file holds only a view, and does not start at the first state, so the rest cannot be rebuilt. Export before Commit, and before maxAge is reached.',
    )
  }
  const calls = new Map<number, [name: string, args: unknown[]]>()
  for (const line of lines.slice(1)) {
    const action = line.action.within ?? line.action
    if (action.call && action.args) calls.set(action.call, [action.type, fromJson(action.args) as unknown[]])
  }
  await timeline.rewind(timeline.first, (commit) => history.startAt(commit))
  for (const [, [name, args]] of [...calls].sort(([a], [b]) => a - b)) {
    // A call that fails may have failed the first time too.
    await Promise.allSettled([callAgain(store, name, args)])
  }
  if (!isLike(lines[lines.length - 1], store.getState())) {
    throw new RangeError(
      "The file's calls were made again, but did not lead to its last state. Some of its commits had another cause, or depend on time or chance.",
    )
  }
}

function callAgain(store: Store, name: string, args: unknown[]): Promise<unknown> {
  if (name === '@setState') return store.setState(args[0] as object)
  if (name === '@setIn') return store.setIn(args[0] as Path, args[1])
  return store.dispatch(name, ...args)
}

const isLike = (line: Exported, state: unknown): boolean =>
  JSON.stringify(line.state) === JSON.stringify(toJson(state))
