import { Queue } from '../common/queue.ts'
import { HeldEvents } from './held-events.ts'
import { createJobStack, type Job } from './job-stack.ts'
import { nextTurn } from './next-turn.ts'
import { FEED_MS, Rota, type Line } from './rota.ts'

export type { Job }

/** How long work may go on before messages are read. */
const SLICE_MS = 5

export interface SchedulerHooks {
  /** The next call that may start. */
  nextCall: Line
  /** The next call that may start ahead of those, because they are a feed. */
  nextCallPastFeed: Line
  /** Runs the cancellations among the calls that are waiting. */
  interrupt: Job
  /** Lets commits and answers leave. `idle` says that no work follows at once. */
  flush(idle: boolean): void
}

/** A turn of the event loop that has been asked for and has yet to come. */
interface Turn {
  /** How many promises began to be awaited since it was asked for, and have not settled. */
  promises: number
  /** Whether it follows a slice of work, in which messages may have arrived. */
  endsSlice?: boolean
}

/** Decides what a store does next, and when it lets the thread read its messages. */
export interface Scheduler {
  /** True during the flush between two slices of long work. That is `idle`, though the work goes on right after it. */
  isBetweenSlices: boolean
  /** The clock as it was last read, which is at each call and each `put`. A reading costs a tenth of a small commit. */
  readonly time: number
  /** Whether the present job has set something off that has yet to run. */
  hasWorkInHand(): boolean
  /** Whether an event that comes now has to wait. */
  isHolding(): boolean
  /** Runs a job right after the present one. From outside a job, this is `later`. */
  soon(job: Job): void
  /** Like `soon`, but it also goes ahead of a paused saga. */
  urgently(job: Job): void
  /** Runs a job once the present one and all that follows from it have ended. */
  later(job: Job): void
  /**
   * Runs a job, and what follows from it, before returning. From outside a job, this is `later`. The job must not
   * throw. Unless it is atomic, a pause may leave the rest for afterwards.
   */
  now(job: Job, isAtomic?: boolean): void
  /** Like `now`, for a channel's value. From outside a job, values start at once only until they prove to be a feed. */
  deliver(job: Job): void
  /** Waits for a promise. Calls do not start until it has settled, or has proved to be a real wait. */
  await(promise: PromiseLike<unknown>, then: (value: unknown, failed?: boolean) => void): void
  /** Pauses after the present job if the slice is used up, so that cancellations get in. */
  admitCancellation(): void
  /** Whether the present chain has had a whole slice since other calls could start. */
  owesTurn(): boolean
  /** Runs a job soon, or if it `owesTurn`, after the calls that have arrived. */
  admitCalls(job: Job): void
  /** Starts no further chain and no live query, until the function that it returns is called. */
  hold(): () => void
  /** Lets commits leave ahead of work that may be long. */
  flush(): void
  /** Works until nothing can go on. */
  run(): void
}

/**
 * A scheduler is in one of three modes:
 *
 * - **Idle.** No job is left. Whatever arrives calls `run`, and starts at once.
 * - **Running** (`isRunning`). A job and all that follows from it run to their end, as one chain. Only then does
 *   `lineUpNext` start another chain.
 * - **Paused** (`jobs.isPaused`, once the job that set it has returned). A chain has used up its slice of time, and
 *   is left half done until the next turn. Cancellations then run ahead of it, and nothing else does.
 *
 * These hold throughout:
 *
 * 1. Chains never interleave, so the code between two waits of a saga is atomic, whether or not it is paused.
 * 2. `turn` is set whenever something needs one to go on: a pause, a job in `sleeping`, or a line that has had its
 *    slice. So no work is stranded, and at most one turn is asked for at a time.
 * 3. While `turn` counts promises, only `events` start. A promise that settles within microtasks is thus no wait,
 *    and the next call sees its saga's commits. One that outlasts the turn is a real wait, and holds nothing up.
 * 4. Each line of the `rota` is served before another has a second slice. So a chain waits for at most one chain or
 *    slice of each other line, however much work that has.
 */
export function createScheduler(hooks: SchedulerHooks): Scheduler {
  const jobs = createJobStack()
  let isRunning = false
  /** Set inside a job that must not be paused. */
  let isInAtomicJob = false
  let turn: Turn | undefined
  const holds = new Set<object>()

  // The chains that wait to start. Calls are kept by the host.
  /** Timers, promises and channels that have something for a saga. These go ahead of all others. */
  const events = new Queue<Job>()
  /** Events that came during a pause, or behind one that did. They wait as if the thread had been busy all along. */
  const heldEvents = new HeldEvents()
  /** Sagas at a bare `yield` whose turn has come. */
  const woken = new Queue<Job>()
  /** Sagas at a bare `yield` that move to `woken` with the next turn. */
  const sleeping: Job[] = []

  const heldLine: Line = () => (heldEvents.size && hasTimeLeft(heldLine) ? heldEvents.next() : undefined)
  const wokenLine: Line = () => (woken.size && hasTimeLeft(wokenLine) ? woken.shift() : undefined)
  const rota = new Rota([
    heldLine,
    lineOfCalls(hooks.nextCall),
    wokenLine,
    () => heldEvents.nextPastFeed(),
    lineOfCalls(hooks.nextCallPastFeed),
  ])

  /** When the present slice of time began. Each call, and each turn, begins one. */
  let sliceStart = 0
  /** When the present `run` started its first call. */
  let firstCallAt = Infinity
  /** A pause begins a new slice but lets no call in. This makes the next bare `yield` do so, however early it is. */
  let hasPausedSinceCall = false
  /** How long the values that started at once have taken, since the last turn. */
  let deliveredMs = 0

  /** Whether calls have been starting back to back for more than a slice. The rest then wait for the next turn. */
  const haveCallsRunLong = (): boolean => sliceStart - firstCallAt > SLICE_MS
  const readClock = (): number => (scheduler.time = performance.now())
  const isSliceOver = (): boolean => readClock() - sliceStart > SLICE_MS
  const hasChainsLeft = (): boolean => jobs.isPaused || sleeping.length + woken.size + heldEvents.size > 0
  const owesTurn = (): boolean => hasPausedSinceCall || isSliceOver()
  const isHolding = (): boolean => !isRunning && (jobs.isPaused || heldEvents.size > 0)
  const soon = (job: Job): void => void (isRunning ? jobs.added.push(job) : later(job))

  function later(job: Job, isHeld = isHolding()): void {
    if (isHeld) heldEvents.addWait(job)
    else events.push(job)
    run()
  }

  function run(): void {
    if (isRunning || jobs.isPaused) return
    isRunning = true
    firstCallAt = Infinity
    // With a turn still to come, the thread may not have read a message since the slice began, so that slice goes on.
    if (!turn) sliceStart = readClock()
    try {
      // An inline page answers a flush at once, so there may be more to do after it.
      do {
        do jobs.drain()
        while (lineUpNext())
        // Calls that have run long may have been the last, whose answers must not overtake the live queries.
        flushAtRest(!turn?.promises && !hasChainsLeft(), haveCallsRunLong())
      } while (lineUpNext())
      if (!turn) rota.reset()
    } finally {
      isRunning = false
    }
  }

  function flushAtRest(idle: boolean, goesOn: boolean): void {
    scheduler.isBetweenSlices = goesOn
    hooks.flush(idle && !holds.size)
    scheduler.isBetweenSlices = false
  }

  /** Lines up the first job of the next chain, and says whether there is one. */
  function lineUpNext(): boolean {
    if (jobs.isPaused) return false
    if (jobs.added.length) return true
    if (holds.size) return false
    let job = events.shift()
    if (!turn?.promises) job ??= rota.next()
    if (job) jobs.added.push(job)
    return !!job
  }

  function hasTimeLeft(line: Line): boolean {
    if (rota.current !== line || !isSliceOver()) return true
    endSliceOf(line)
    return false
  }

  function lineOfCalls(nextCall: Line): Line {
    return function line() {
      const call = haveCallsRunLong() ? undefined : nextCall()
      if (!call) return undefined
      sliceStart = readClock()
      firstCallAt = Math.min(firstCallAt, sliceStart)
      hasPausedSinceCall = false
      if (haveCallsRunLong()) endSliceOf(line)
      return call
    }
  }

  function endSliceOf(line: Line | undefined): void {
    rota.sendBack(line)
    askForTurn().endsSlice = true
  }

  function askForTurn(): Turn {
    // A turn may come ahead of a message that arrived after it was asked for, or in Node even before. A second cannot.
    if (!turn) nextTurn(() => (turn?.endsSlice ? nextTurn(startTurn) : startTurn()))
    return (turn ??= { promises: 0 })
  }

  function startTurn(): void {
    const goesOn = hasChainsLeft() || haveCallsRunLong()
    jobs.added.push(() => flushAtRest(true, goesOn))
    if (jobs.isPaused) jobs.added.push(hooks.interrupt)
    else rota.current = undefined
    jobs.isPaused = false
    turn = undefined
    deliveredMs = 0
    if (sleeping.length) hasPausedSinceCall = false
    for (const job of sleeping.splice(0)) woken.push(job)
    run()
  }

  const scheduler: Scheduler & { time: number } = {
    time: 0,
    isBetweenSlices: false,
    hasWorkInHand: () => jobs.isPaused || jobs.added.length > 0,
    isHolding,
    owesTurn,
    soon,
    later,
    run,
    flush: () => (isRunning ? hooks.flush(false) : run()),
    hold() {
      const release = (): void => {
        holds.delete(release)
        run()
      }
      holds.add(release)
      return release
    },
    urgently(job) {
      jobs.added.push(job)
      run()
    },
    now(job, isAtomic = isInAtomicJob) {
      if (!isRunning) return later(job)
      const wasAtomic = isInAtomicJob
      isInAtomicJob = isAtomic
      jobs.nest(job)
      isInAtomicJob = wasAtomic
    },
    deliver(job) {
      if (isRunning) return scheduler.now(job)
      if (isHolding() || deliveredMs > FEED_MS) {
        heldEvents.addValue(job)
        askForTurn().endsSlice = true
        return
      }
      const start = performance.now()
      later(job)
      deliveredMs += performance.now() - start
    },
    await(promise, then) {
      const began = askForTurn()
      began.promises++
      const settle = (value: unknown, failed?: boolean): void => {
        began.promises--
        // Within the turn it was no real wait, so its saga goes on ahead of the events that are held.
        later(() => then(value, failed), began !== turn && isHolding())
      }
      Promise.resolve(promise).then(settle, (error: unknown) => settle(error, true))
    },
    admitCancellation() {
      if (isInAtomicJob || !isSliceOver()) return
      jobs.isPaused = true
      hasPausedSinceCall = true
      endSliceOf(rota.current)
    },
    admitCalls(job) {
      if (!owesTurn()) return soon(job)
      sleeping.push(job)
      endSliceOf(wokenLine)
    },
  }
  return scheduler
}
