import { toJson } from './json.ts'
import type { ListedAction, Monitor } from './monitor.ts'
import type { WorkerCommit } from './worker-commits.ts'

interface Line {
  /** The monitor's number for the action. */
  id: number
  action: ListedAction
  commit: WorkerCommit
}

/** The monitor's list, line for line, with the worker's commit behind each. Only this class writes to the list. */
export class History {
  /** The first line stands for the state that the others start from, whatever its action. */
  lines: Line[] = []
  isPaused = false
  readonly #monitor: Monitor
  readonly #maxAge: number

  constructor(monitor: Monitor, maxAge: number) {
    this.#monitor = monitor
    this.#maxAge = maxAge
  }

  /** Empties the list, down to one state. */
  startAt(commit: WorkerCommit): void {
    this.lines = [{ id: 0, action: { type: commit.action }, commit }]
    if (this.isPaused) this.#monitor.init(toJson(commit.state), { isPaused: true })
    else this.#monitor.init(toJson(commit.state))
  }

  add(action: ListedAction, commit: WorkerCommit): void {
    if (this.isPaused) return
    const { lines } = this
    lines.push({ id: lines[lines.length - 1].id + 1, action, commit })
    if (lines.length > this.#maxAge) lines.shift()
    this.#monitor.send(action, toJson(commit.state))
  }

  /** Leaves out the lines before a commit. */
  cutBefore(first: WorkerCommit): void {
    if (this.lines[0].commit.number >= first.number) return
    const later = this.lines.filter(({ commit }) => commit.number > first.number)
    this.startAt(first)
    for (const { action, commit } of later) this.add(action, commit)
  }

  /** The monitor calls its first line 0, also when older ones have fallen off. */
  indexOf(id: number): number {
    return id && this.lines.findIndex((line) => line.id === id)
  }

  commitAt(index: number): WorkerCommit {
    const line = this.lines[index] as Line | undefined
    if (!line) throw new RangeError('That state is no longer kept. Raise the option maxAge.')
    return line.commit
  }
}
