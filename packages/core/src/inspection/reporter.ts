import type { Client, Seam } from '../host/seam.ts'
import type { StateChange } from '../host/state.ts'
import type { Run, Task } from '../saga/run.ts'
import { Commits } from './commits.ts'
import { Dispatches } from './dispatches.ts'
import type { Queries } from './queries.ts'
import { now, type Command, type Report, type StateWish } from './report.ts'
import { SagaTree } from './saga-tree.ts'
import { listState } from './state-tree.ts'
import type { Trace, TraceListener, Traces } from './traces.ts'

const MS_BETWEEN_REPORTS = 100
/** After a report, the store has the thread for at least so many times as long as the report took. */
const REST = 4

/** What all of a store's reporters share. */
export interface Sources {
  host: Seam
  traces: Traces
  queries: Queries
  dispatchIds: WeakMap<Run, number>
}

/** Tells one open panel what the store does. It keeps little, and sends no faster than the page reads. */
export class Reporter implements TraceListener {
  readonly #sources: Sources
  readonly #page: Client
  readonly #port: MessagePort
  readonly #onClose: () => void
  readonly #dispatches: Dispatches
  readonly #commits: Commits
  readonly #tasks: SagaTree
  /** Set while the panel shows the state's tree. */
  #wish?: StateWish
  #isStateReported = false
  #hasNews = true
  #isAwaited = true
  #notBefore = 0
  #timer?: ReturnType<typeof setTimeout>

  constructor(sources: Sources, page: Client, port: MessagePort, onClose: () => void) {
    const { host, traces, dispatchIds } = sources
    this.#sources = sources
    this.#page = page
    this.#port = port
    this.#onClose = onClose
    this.#dispatches = new Dispatches(page)
    this.#commits = new Commits(host.changesInPlace)
    this.#tasks = new SagaTree(traces, dispatchIds)
    port.onmessage = ({ data }: MessageEvent<Command>) => this.#obey(data)
    page.signal.addEventListener('abort', this.close)
    this.#schedule()
  }

  readonly close = (): void => {
    clearTimeout(this.#timer)
    this.#isAwaited = false
    this.#page.signal.removeEventListener('abort', this.close)
    this.#port.close()
    this.#onClose()
  }

  addDispatch(run: Run, id: number, start = now()): void {
    this.#dispatches.add(run, id, start)
  }

  addCommit(change: StateChange): void {
    this.#commits.add(change, this.#page.commits)
    this.#dispatches.noteCommit(change.origin)
    this.#isStateReported = false
  }

  ran(task: Task, from: number, to: number): void {
    this.#dispatches.noteRunning(task.run, from, to)
    this.#commits.noteRunning(task.run.origin, to - from)
  }

  over(trace: Trace): void {
    const { task, cancellation } = trace
    this.#tasks.noteEnd(trace)
    if (task === task.run.task) this.#dispatches.noteEnd(task.run, cancellation)
  }

  /** Something has happened in the store. */
  noteNews(): void {
    this.#hasNews = true
    this.#schedule()
  }

  #obey(command: Command): void {
    if (command.type === 'close') return this.close()
    if (command.type === 'ping') return this.#port.postMessage('pong')
    if (command.type === 'cancel') return this.#cancel(command.dispatch)
    if (command.type === 'next') this.#isAwaited = true
    else {
      this.#wish = command.wish
      this.#isStateReported = false
      this.#hasNews = true
      // A person is waiting for this one.
      this.#notBefore = 0
      clearTimeout(this.#timer)
      this.#timer = undefined
    }
    this.#schedule()
  }

  #cancel(id: number): void {
    const { host, traces, dispatchIds } = this.#sources
    const task = [...host.sagas.runs].find((run) => dispatchIds.get(run) === id)?.task
    // An action that a cleanup has called is part of that, and nothing cancels it.
    if (!task || task.cleansUpAfter) return
    traces.cancel(task, 'by the inspector')
    task.cancel()
  }

  #schedule(): void {
    if (this.#timer !== undefined || !this.#hasNews || !this.#isAwaited) return
    this.#timer = setTimeout(() => this.#send(), Math.max(0, this.#notBefore - now()))
  }

  #send(): void {
    const began = now()
    const { host, queries } = this.#sources
    const report: Report = {
      timeOrigin: performance.timeOrigin,
      ...this.#dispatches.take(),
      ...this.#commits.take(),
      ...this.#tasks.list(),
      ...queries.list(),
      state: this.#wish && !this.#isStateReported ? listState(host, this.#wish) : undefined,
    }
    this.#port.postMessage(report)
    this.#timer = undefined
    this.#isAwaited = false
    this.#isStateReported = true
    this.#hasNews = this.#commits.areWaiting
    this.#notBefore = now() + Math.max(MS_BETWEEN_REPORTS, REST * (now() - began))
  }
}
