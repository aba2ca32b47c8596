import type { AnyApp } from '../common/app.ts'
import { isCancellation } from '../common/errors.ts'
import { ignore } from '../common/functions.ts'
import type { Store } from '../page/types.ts'
import { History } from './history.ts'
import { importCalls, importStates } from './import.ts'
import { readExport, readTypedAction } from './monitor-input.ts'
import { connectMonitor, type Command, type MonitorMessage } from './monitor.ts'
import { Timeline } from './timeline.ts'
import type { WorkerCommit } from './worker-commits.ts'

interface DevtoolsOptions {
  /** The store's name in the monitor. */
  name?: string
  /** How many states the monitor lists and the worker keeps. The default is 50. */
  maxAge?: number
}

/** The worker keeps one set of states for each page, so a store has one monitor at a time. */
const disconnects = /* @__PURE__ */ new WeakMap<object, () => void>()

/**
 * Shows every commit, with its action and arguments, in the Redux DevTools extension, whose time travel then moves
 * the worker's state. Does nothing where the extension is not installed. Returns a function that disconnects.
 */
export function reduxDevtools<App extends AnyApp>(store: Store<App>, options?: DevtoolsOptions): () => void
export function reduxDevtools(store: Store, { name, maxAge = 50 }: DevtoolsOptions = {}): () => void {
  if (!Number.isInteger(maxAge) || maxAge < 2) {
    throw new RangeError(`reduxDevtools was given the maxAge ${maxAge}. Give a whole number of at least 2.`)
  }
  disconnects.get(store)?.()
  const monitor = connectMonitor(name, maxAge)
  if (!monitor) return ignore
  const history = new History(monitor, maxAge)
  const timeline = new Timeline(store, history)
  const startAt = (commit: WorkerCommit): void => history.startAt(commit)

  function obey(command: Command): unknown {
    switch (command.type) {
      case 'JUMP_TO_STATE':
        return timeline.rewind(history.commitAt(command.index))
      case 'JUMP_TO_ACTION':
        return timeline.rewind(history.commitAt(history.indexOf(command.actionId)))
      case 'RESET':
        return timeline.rewind(timeline.first, startAt)
      case 'ROLLBACK':
        return timeline.rewind(history.commitAt(0), startAt)
      case 'COMMIT':
        return startAt(timeline.present)
      case 'PAUSE_RECORDING':
        return (history.isPaused = command.status)
      case 'TOGGLE_ACTION':
      case 'REORDER_ACTION':
        throw new RangeError(
          'To skip or move an action, the later ones would have to run again, with their side effects. Use Jump.',
        )
      case 'IMPORT_STATE': {
        const lines = readExport(command.nextLiftedState)
        return timeline.hasView
          ? importCalls(lines, timeline, history, store)
          : importStates(lines.slice(-maxAge), timeline, history)
      }
    }
  }

  async function receive(message: MonitorMessage): Promise<void> {
    if (message.type === 'DISPATCH') await obey(message.payload)
    else if (message.type === 'ACTION') await store.dispatch(...readTypedAction(message.payload))
  }

  function disconnect(): void {
    if (disconnects.get(store) !== disconnect) return
    disconnects.delete(store)
    monitor?.unsubscribe()
    timeline.stop()
  }

  monitor.subscribe((message) => {
    receive(message).catch((error: Error) => isCancellation(error) || monitor.error(error.message))
  })
  disconnects.set(store, disconnect)
  return disconnect
}
