import { currentTask, isEffect, isGenerator } from '../saga/effect.ts'
import type { Task, Tracer } from '../saga/run.ts'
import { now } from './report.ts'

/** What is known of a task beyond what it knows itself. */
export interface Trace {
  readonly id: number
  readonly task: Task
  readonly name: string
  /** Its nearest ancestor that is not folded. */
  readonly owner?: Trace
  readonly start: number
  /** A generator that was yielded is shown as part of the task that yielded it, as one entered by `yield*` is. */
  readonly isFolded: boolean
  /** Whether it has ever yielded. A plain action never does. */
  isSaga: boolean
  wait?: { yielded: unknown; since: number }
  resumedAt: number
  /** Why it was cancelled, in words that follow "cancelled". */
  cancellation?: string
}

/** Hears what a panel needs to know as it happens. */
export interface TraceListener {
  /** A task's own code, or an effect of its, has had the thread. */
  ran(task: Task, from: number, to: number): void
  over(trace: Trace): void
}

/**
 * Follows a store's live tasks, so that a panel can show those that began before it opened. While none is open, it
 * keeps one small record for each, and nothing of those that are over.
 */
export class Traces implements Tracer {
  /** Parents come before their children. */
  readonly live = new Map<Task, Trace>()
  readonly listeners = new Set<TraceListener>()
  #lastId = 0
  #enteredAt = 0
  /** Names a task that an effect starts for its own ends, as `retry` does. */
  #lastEffect?: string

  start(task: Task): void {
    const parent = this.#parentOf(task)
    const isFolded = task.name === undefined && isGenerator(parent?.wait?.yielded)
    const name = (isFolded ? parent?.name : (task.name ?? this.#lastEffect)) || 'anonymous'
    const owner = parent?.isFolded ? parent.owner : parent
    const start = now()
    this.live.set(task, {
      id: ++this.#lastId,
      task,
      name,
      owner,
      start,
      resumedAt: start,
      isFolded,
      isSaga: false,
    })
  }

  wait(task: Task, yielded: unknown): void {
    const trace = this.live.get(task)
    if (!trace) return
    trace.isSaga = true
    trace.wait = { yielded, since: now() }
  }

  perform(yielded: unknown): void {
    this.#lastEffect = effectNameOf(yielded)
  }

  resume(task: Task): void {
    const trace = this.live.get(task)
    if (!trace) return
    trace.wait = undefined
    trace.resumedAt = now()
  }

  switchFrom(task: Task | undefined): void {
    const from = this.#enteredAt
    this.#enteredAt = this.listeners.size ? now() : 0
    if (task && from) for (const listener of this.listeners) listener.ran(task, from, this.#enteredAt)
  }

  cancel(task: Task, cause?: string): void {
    const trace = this.live.get(task)
    if (!trace || !task.isRunning()) return
    trace.cancellation ??= cause ?? this.#causeFor(trace)
    // An owner waits for what is folded into it, and so is cancelled with that.
    if (trace.isFolded && trace.owner?.task.isRunning()) trace.owner.cancellation ??= trace.cancellation
  }

  over(task: Task): void {
    const trace = this.live.get(task)
    this.live.delete(task)
    if (trace) for (const listener of this.listeners) listener.over(trace)
  }

  #parentOf({ parent }: Task): Trace | undefined {
    return parent && this.live.get(parent)
  }

  /** Tells the cause from the state of the parent, or from whose code is running. */
  #causeFor(trace: Trace): string {
    const { task } = trace
    const parent = this.#parentOf(task)
    if (parent?.task.isCancelled()) return 'with its parent'
    if (parent && !parent.task.isRunning()) return 'because its parent failed'
    if (currentTask === task) return isPolicy(task) ? 'by its policy' : 'by itself'
    const canceller = currentTask && this.live.get(currentTask)
    if (canceller) return `by ${canceller.name}`
    const effect = effectNameOf(parent?.wait?.yielded)
    if (effect === 'race') return 'because it lost a race'
    if (effect === 'all') return 'because all() had no more use for it'
    const page = task.run.origin.page as { signal: AbortSignal } | undefined
    return page?.signal.aborted ? 'because its page left' : 'by the worker'
  }
}

const effectNameOf = (yielded: unknown): string | undefined =>
  isEffect(yielded) ? (yielded as { type: string }).type : undefined

/** A policy's own code runs in the first child of its action's task. */
const isPolicy = ({ run, parent }: Task): boolean =>
  parent === run.task && !!run.environment.actions.find(run.action)?.fn.wrapped
