import { isThenable } from '../common/functions.ts'
import { Queue } from '../common/queue.ts'
import { isEffect, isGenerator } from '../saga/effect.ts'
import type { Lineage } from '../saga/outcome.ts'
import type { Run, Task } from '../saga/run.ts'
import { RunningTask } from '../saga/task.ts'
import { preview, type Wording } from './preview.ts'
import { now, type Ending, type TaskRecord } from './report.ts'
import type { Trace, Traces } from './traces.ts'

const MOST_LISTED = 500
/** So many tasks stay in the tree after their end, to show why they ended. */
const MOST_ENDED = 50

/** The tree of a store's sagas, for one panel. */
export class SagaTree {
  readonly #traces: Traces
  readonly #dispatchIds: WeakMap<Run, number>
  /** When each ended. A child ends before its parent, and so leaves the tree first. */
  readonly #ended = new Map<Trace, number>()
  readonly #oldestEnded = new Queue<Trace>()

  constructor(traces: Traces, dispatchIds: WeakMap<Run, number>) {
    this.#traces = traces
    this.#dispatchIds = dispatchIds
  }

  noteEnd(trace: Trace): void {
    if (trace.isFolded || !(trace.isSaga || trace.owner)) return
    this.#ended.set(trace, now())
    this.#oldestEnded.push(trace)
    if (this.#ended.size > MOST_ENDED) this.#ended.delete(this.#oldestEnded.shift()!)
  }

  /** Among siblings, the live ones come first, oldest first, and then those that have ended, latest first. */
  list(): { tasks: TaskRecord[]; liveTasks: number } {
    const children = new Map<Trace | undefined, Trace[]>()
    /** For each task, the innermost of those that are folded into it. */
    const innermost = new Map<Trace | undefined, Trace>()
    let liveTasks = 0
    for (const trace of [...this.#traces.live.values(), ...[...this.#ended.keys()].reverse()]) {
      if (trace.isFolded) {
        innermost.set(trace.owner, trace)
        continue
      }
      if (!this.#ended.has(trace)) liveTasks++
      const siblings = children.get(trace.owner)
      if (siblings) siblings.push(trace)
      else children.set(trace.owner, [trace])
    }

    const tasks: TaskRecord[] = []
    const addChildren = (parent: Trace | undefined, depth: number): void => {
      for (const trace of children.get(parent) ?? []) {
        if (tasks.length >= MOST_LISTED) return
        tasks.push(this.#describe(trace, innermost.get(trace) ?? trace, depth))
        addChildren(trace, depth + 1)
      }
    }
    addChildren(undefined, 0)
    return { tasks, liveTasks }
  }

  #describe(trace: Trace, innermost: Trace, depth: number): TaskRecord {
    const { id, task, name, start } = trace
    const record = { id, indent: depth, name, start }
    const end = this.#ended.get(trace)
    if (end) return { ...record, ending: endingOf(task, end, trace.cancellation) }
    const isCleaningUp = !task.isRunning() || !!task.cleansUpAfter
    const dispatch = task === task.run.task && !isCleaningUp ? this.#dispatchIds.get(task.run) : undefined
    return { ...record, isCleaningUp, dispatch, wait: waitOf(innermost) }
  }
}

function waitOf({ task, wait, resumedAt }: Trace): TaskRecord['wait'] {
  if (wait) {
    const { yielded, since } = wait
    return { effect: yielded === undefined ? 'its next turn' : preview(yielded, wordEffect), since }
  }
  // Between two waits, a generator is either finished or an async one at an `await`.
  return { effect: task.coroutine.outcome ? 'its children' : 'a promise', since: resumedAt }
}

/** A folded task has no name, and goes by that of the one that it is part of. */
function nameOf(task: Lineage): string {
  let named = task
  while (named.name === undefined && named.parent) named = named.parent
  return named.name || 'anonymous'
}

const wordEffect: Wording = (value, inner) => {
  if (value instanceof RunningTask) return nameOf(value)
  if (isThenable(value)) return 'a promise'
  if (isGenerator(value)) return 'a generator'
  if ('take' in value && 'close' in value) return 'a channel'
  if (!isEffect(value)) return undefined
  const { type, args = [] } = value as { type: string; args?: unknown[] }
  if (type === 'waitTurn') return 'the call before it'
  if (type === 'outlast') return 'its handler'
  if (type === 'channel') return 'a channel'
  // A delay's second argument is only what it gives.
  const shown = args.slice(0, type === 'delay' ? 1 : 10)
  return `${type}(${shown.map(inner).join(', ')})`
}

/** Describes a task that is over. One that nobody cancelled may have waited for another that was. */
export function endingOf(task: Task, at: number, cancellation = 'with what it waited for'): Ending {
  const { kind = 'cancelled', value, thrownIn } = task.outcome ?? {}
  if (kind === 'cancelled') return { at, kind, text: cancellation }
  if (kind !== 'error')
    return { at, kind: 'done', text: value === undefined ? '' : preview(value, wordEffect) }
  const where = thrownIn && nameOf(thrownIn) !== nameOf(task) ? `, in ${nameOf(thrownIn)}` : ''
  return { at, kind: 'failed', text: preview(value) + where }
}
