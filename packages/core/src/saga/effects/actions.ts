import { cancellation } from '../../common/errors.ts'
import { isFunction } from '../../common/functions.ts'
import { onlyNameOf } from '../action-names.ts'
import { buffers, type Buffer } from '../buffers.ts'
import { eventChannel, isChannel, type EventChannel } from '../channel.ts'
import { effect, instant, type Runner } from '../effect.ts'
import { error, value, type Outcome, type Resume } from '../outcome.ts'
import type { Run } from '../run.ts'
import { watchActions, type ActionPattern, type ArgsTakenBy, type Pattern } from '../takers.ts'
import type { DispatchResult, Effect, Taken } from '../types.ts'

const runCallAction: Runner<[action: unknown, ...args: unknown[]]> = (task, resume, action, ...args) => {
  const { run, scheduler } = task
  const { environment } = run
  const name = isFunction(action) ? onlyNameOf(environment, action) : (action as string)
  let child: Run | undefined
  let onSettled: Resume | undefined = resume
  function settled(outcome: Outcome): void {
    if (onSettled) onSettled(outcome.kind === 'cancelled' ? error(cancellation(name)) : outcome)
    else if (child && outcome.kind === 'error') environment.report(outcome, child)
  }

  environment.actions.get(name)
  // It starts after the work in hand, so that every taker sees actions in the same order.
  scheduler.later(() => {
    if (onSettled) child = environment.startAction(name, args, { ...run.origin, caller: task }, settled)
  })
  scheduler.admitCancellation()
  return () => {
    onSettled = undefined
    child?.task.cancel()
  }
}

/** Runs an action as a child of this task. Gives its result, or throws its failure or its cancellation. */
export function callAction<Result = unknown>(name: string, ...args: unknown[]): Effect<Result>
/** The same, for an action given by its own function. */
export function callAction<Args extends unknown[], Result>(
  action: (state: never, ...args: Args) => Result,
  ...args: NoInfer<Args>
): Effect<DispatchResult<Result>>
export function callAction(action: unknown, ...args: unknown[]): unknown {
  return effect('callAction', runCallAction, action, ...args)
}

export const runTake: Runner<[source: unknown]> = (task, resume, source) => {
  if (isChannel(source)) return source.receive(task, resume)
  const finish = (outcome: Outcome): void => {
    stop()
    resume(outcome)
  }
  const stop = watchActions(
    task.run,
    source,
    (taken) => finish(value(taken)),
    (thrown) => finish(error(thrown)),
  )
  return stop
}

/** Waits for a channel's next value. If the channel is closed and drained, this task ends normally. */
export function take<Value>(channel: EventChannel<Value>): Effect<Value>
/** Waits for the next matching action, and gives its name and arguments. */
export function take<Args extends unknown[] = unknown[]>(pattern?: Pattern): Effect<Taken<Args>>
/** The same, for actions given by their own functions. */
export function take<const Given extends ActionPattern>(pattern: Given): Effect<Taken<ArgsTakenBy<Given>>>
export function take(...given: [source?: unknown]): unknown {
  return effect('take', runTake, given.length ? given[0] : '*')
}

const runActionChannel = /* @__PURE__ */ instant((task, pattern: unknown, buffer?: Buffer<unknown>) => {
  const report = (thrown: unknown): void => task.report(error(thrown, task))
  return eventChannel((emit) => watchActions(task.run, pattern, emit, report), buffer ?? buffers.expanding())
})

/** Gives a channel that queues matching actions, so that none is missed. It closes when this task ends. */
export function actionChannel<Args extends unknown[] = unknown[]>(
  pattern: Pattern,
  buffer?: Buffer<Taken<Args>> | Buffer<unknown>,
): Effect<EventChannel<Taken<Args>>>
/** The same, for actions given by their own functions. */
export function actionChannel<const Given extends ActionPattern>(
  pattern: Given,
  buffer?: Buffer<Taken<ArgsTakenBy<Given>>> | Buffer<unknown>,
): Effect<EventChannel<Taken<ArgsTakenBy<Given>>>>
export function actionChannel(pattern: unknown, buffer?: Buffer<unknown>): unknown {
  return effect('actionChannel', runActionChannel, pattern, buffer)
}
