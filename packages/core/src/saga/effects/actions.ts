import { cancellation } from '../../common/errors.ts'
import { isObject } from '../../common/values.ts'
import { buffers, type Buffer } from '../buffers.ts'
import { eventChannel, type EventChannel, type OpenChannel } from '../channel.ts'
import { effect, instant, type Runner } from '../effect.ts'
import { error, value, type Outcome, type Resume } from '../outcome.ts'
import type { Run } from '../run.ts'
import { watchActions, type Pattern } from '../takers.ts'
import type { Effect, Taken } from '../types.ts'

const runCallAction: Runner<[name: string, ...args: unknown[]]> = (task, resume, name, ...args) => {
  const { run, scheduler } = task
  const { environment } = run
  let child: Run | undefined
  let onSettled: Resume | undefined = resume
  function settled(outcome: Outcome): void {
    if (onSettled) onSettled(outcome.kind === 'cancelled' ? error(cancellation(name)) : outcome)
    else if (child && outcome.kind === 'error') environment.report(outcome, child)
    run.release()
  }

  environment.assertDeclared(name)
  run.hold()
  // It starts after the work in hand, so that every taker sees actions in the same order.
  scheduler.later(() => {
    if (onSettled) child = environment.startAction(name, args, { ...run.origin, caller: task }, settled)
    else run.release()
  })
  scheduler.admitCancellation()
  return () => {
    onSettled = undefined
    child?.task.cancel()
  }
}

/** Runs an action as a child of this task. Gives its result, or throws its failure or its cancellation. */
export const callAction = <Result = unknown>(name: string, ...args: unknown[]): Effect<Result> =>
  effect('callAction', runCallAction, name, ...args)

export type Source = Pattern | EventChannel<unknown>

const runTake: Runner<[source: Source]> = (task, resume, source) => {
  if (isObject(source) && 'take' in source) return (source as OpenChannel).take(task, resume)
  const finish = (outcome: Outcome): void => {
    stop()
    resume(outcome)
  }
  const stop = watchActions(
    task.run,
    source as Pattern,
    (taken) => finish(value(taken)),
    (thrown) => finish(error(thrown)),
  )
  return stop
}

/** Waits for a channel's next value. If the channel is closed and drained, this task ends normally. */
export function take<Value>(channel: EventChannel<Value>): Effect<Value>
/** Waits for the next matching action, and gives its name and arguments. */
export function take<Args extends unknown[] = unknown[]>(pattern?: Pattern): Effect<Taken<Args>>
export function take(...given: [source?: Source]): unknown {
  return effect('take', runTake, (given.length ? given[0] : '*') as Source)
}

const runActionChannel = /* @__PURE__ */ instant((task, pattern: Pattern, buffer?: Buffer<Taken>) => {
  const report = (thrown: unknown): void => task.report(error(thrown, task))
  return eventChannel((emit) => watchActions(task.run, pattern, emit, report), buffer ?? buffers.expanding())
})

/** Gives a channel that queues matching actions, so that none is missed. It closes when this task ends. */
export const actionChannel = <Args extends unknown[] = unknown[]>(
  pattern: Pattern,
  buffer?: Buffer<Taken<Args>> | Buffer<unknown>,
): Effect<EventChannel<Taken<Args>>> =>
  effect('actionChannel', runActionChannel, pattern, buffer as Buffer<Taken>)
