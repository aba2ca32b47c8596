import type { Dictionary } from '../values/kinds.ts'
import type { Body, Outcome, Resume, Stop } from './outcome.ts'
import type { Job, Scheduler } from './scheduler.ts'
import type { Service } from './service.ts'

/*
 * What a store, its runs, their tasks and the effects know of one another. A store is the `Environment` of its runs,
 * each `Run` is a tree of `Task`s, and a task performs effects.
 */

export type ActionFunction = ((state: unknown, ...args: unknown[]) => unknown) & {
  /** On what a policy has made: the action inside. */
  wrapped?: ActionFunction
}

/** The part of the state that an action sees and commits to. */
export interface Scope {
  read(state: unknown): unknown
  /** Turns what an action returned into a patch or a replacement of the whole state, or into nothing. */
  write(state: unknown, result: unknown, action: string): object | undefined
}

/** What sagas need from the store around them. */
export interface Environment {
  readonly scheduler: Scheduler
  readonly options: { readonly context?: Dictionary }
  readonly actions: {
    names(): string[]
    find(name: string): { fn: ActionFunction } | undefined
    /** Throws unless the store has an action of this name. */
    get(name: string): unknown
  }
  /** Every run that has yet to settle. */
  readonly runs: Set<Run>
  getState(): unknown
  commit(result: unknown, run: Run): void
  /** The user's code that hears of each commit, after the add-ons have. */
  readonly listeners: Set<(action: string) => void>
  /** Starts an action. `settled` hears how it came out, once its cleanup is over. */
  startAction(action: string, args: unknown[], origin: Origin, settled: (outcome: Outcome) => void): Run
  /** Hears of each action after its synchronous part. The first `take` sets it. */
  announce?: (action: string, args: unknown[]) => void
  tracer?: Tracer
  /** What an add-on has provided under this key. */
  service: <Value>(key: Service<Value>) => Value | undefined
  /** Gives a better error for one that a change in place caused, and otherwise the same. */
  explain(error: unknown, action: string): unknown
  /** Takes a failure that has no caller. */
  report(failure: Outcome, run: Run): void
}

/** Follows tasks for a debugger. Only development builds call it. */
export interface Tracer {
  start(task: Task): void
  wait(task: Task, yielded: unknown): void
  /** What was yielded, or a part of it such as an entry of a race, is about to start. */
  perform(yielded: unknown): void
  resume(task: Task): void
  /** The thread passes from this task, or from none, to another or to none. */
  switchFrom(task: Task | undefined): void
  /** The task is about to be cancelled. The first `cause` counts, in words that follow "cancelled". */
  cancel(task: Task, cause?: string): void
  over(task: Task): void
}

/** Who started a run, or made a commit outside any. */
export interface Origin {
  /** The run, once it has started. Each has an origin of its own. */
  run?: Run
  /** The task that waits for it. */
  caller?: Task
  /** On the `'@storage'` commit that follows a deleted database. What remembers earlier states must forget them. */
  isReset?: boolean
  /** The keys of the annex that the commit changes along with the state. One that is `undefined` is absent. */
  annex?: Dictionary
  /** Passed on to what the run starts. Sagas never look inside. */
  page?: unknown
  /** The page's id for the dispatch. */
  call?: number
  /** For the commit of a `setIn`, the place that it set. */
  path?: readonly (string | number)[]
}

/** The runs that led to this origin's through `callAction`, the outermost first and its own last. A spawn begins anew. */
export function runsBehind({ run }: Origin): Run[] {
  const runs: Run[] = []
  for (; run; run = run.origin.caller?.run) runs.push(run)
  return runs.reverse()
}

/** One run of an action, or of a spawned saga: a tree of tasks, which settles when the last has cleaned up. */
export interface Run {
  readonly environment: Environment
  readonly action: string
  readonly scope: Scope
  readonly origin: Origin
  /** The root of the tree. */
  readonly task: Task
  /** The present state, as far as the scope sees it. */
  readonly state: unknown
  /** Those of the dispatch that this run stems from. Each dispatch has an array of its own. */
  args?: unknown[]
  whenSettled(job: Job): void
  /** Hears that the root task is over, and with it all the others. */
  settle(): void
}

/**
 * A generator and the tasks that it forked: its parts. A task passes three points, in this order:
 *
 * 1. It **ends** when all its parts have, or at once when it is cancelled or one of them fails.
 * 2. It **announces** its outcome to its owner and joiners: at once, or while it has `cleanupsDue`, when it is over.
 * 3. It **is over** when its `finally` blocks, its children and its `cleanups` are. Its parent is not over before that.
 */
export interface Task {
  readonly run: Run
  readonly scheduler: Scheduler
  /** Higher for a task that began later. */
  readonly serial: number
  /** For the chain of sagas in an error. */
  readonly name?: string
  readonly parent?: Task
  readonly coroutine: {
    /** Set when the generator has finished. */
    readonly outcome?: Outcome
    /** Whether the generator has been told to return, and so runs only `finally` blocks. */
    readonly isUnwinding: boolean
  }
  /** The task that waits for this one through `call`s and was not called itself, or else this one. */
  readonly strand: Task
  /** On a strand, how many promises it has waited for, one after another. */
  promises: number
  /** Set when the task has announced it. */
  readonly outcome?: Outcome

  // Only the effects that need the fields from here on set them.
  forks?: Set<Task>
  joiners?: Set<Resume>
  abortController?: AbortController
  /** Each is called once the task has announced its outcome and its generator has finished. None throws. */
  resources?: Set<() => void>
  /** The task that a returned channel passes to, in place of the parent. `null` if nobody gets the result. */
  heir?: Task | null
  /** Each starts a child. They run from last to first, once all else in the task is over. */
  cleanups?: Job[]
  /** Above zero while this task, or one beneath it, has a cleanup that has not ended. */
  cleanupsDue: number
  /** Set on a cleanup and on all tasks beneath it: the task that registered it. */
  cleansUpAfter?: Task

  isRunning(): boolean
  isCancelled(): boolean
  result(): unknown
  cancel(): void
  start(body: Body): void
  /** Runs a generator as a child that this task waits for. */
  call(body: Body, resume: Resume, name?: string): Stop
  /** Hears that the generator or a fork has ended. */
  partEnded(outcome: Outcome): void
  /** Keeps the task from being over until the matching `release`. */
  hold(): void
  release(): void
  /** Reports an outcome that nothing waits for, if it is a failure. */
  report(outcome: Outcome): void
}
