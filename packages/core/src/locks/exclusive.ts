import { assertCallable, type Callable } from '../saga/callable.ts'
import { channel } from '../saga/channel.ts'
import { currentTask, effect, type Runner } from '../saga/effect.ts'
import { take } from '../saga/effects/actions.ts'
import { race } from '../saga/effects/combinators.ts'
import { ensure } from '../saga/effects/ensure.ts'
import { call } from '../saga/effects/work.ts'
import type { Environment, Task } from '../saga/run.ts'
import type { Called } from '../saga/types.ts'
import { createLocks, type Locks } from './locks.ts'

/** An effect brings no add-on, so this stands in for a service. */
const locksByStore = /* @__PURE__ */ new WeakMap<Environment, Locks>()
/** The name that a task holds. */
const names = /* @__PURE__ */ new WeakMap<Task, string>()

type Saga<Result> = Generator<unknown, Result>

function holds(task: Task | undefined, name: string): boolean {
  return !!task && (names.get(task) === name || holds(task.parent, name))
}

/** Waits for the name, and then runs `work` until that ends or the name is lost. The name outlasts the work's cleanup. */
function* hold(name: string, work: unknown): Saga<[result: unknown] | undefined> {
  const task = currentTask as Task
  const { environment } = task.run
  const locks = locksByStore.get(environment) ?? createLocks()
  locksByStore.set(environment, locks)
  names.set(task, name)

  const news = channel<'start' | 'lose'>()
  const holder = { start: () => news.put('start'), lose: () => news.put('lose') }
  yield ensure(locks.request(`exclusive ${name}`, holder))
  yield take(news)
  const [result, isLost] = (yield race([work, take(news)])) as [unknown, 'lose'?]
  return isLost ? undefined : [result]
}

function* takeTurns(name: string, work: unknown): Saga<unknown> {
  for (;;) {
    const ended = (yield call(hold, name, work)) as [unknown] | undefined
    if (ended) return ended[0]
  }
}

const runExclusive: Runner<[name: string, saga: Callable, ...args: unknown[]]> = (
  task,
  resume,
  name,
  saga,
  ...args
) => {
  if (holds(task, name))
    throw new TypeError(
      `exclusive("${name}") is inside another of that name, and would wait for ever. Use call().`,
    )
  return task.call(takeTurns(name, call(saga as (...given: unknown[]) => unknown, ...args)), resume)
}

/**
 * Like `call`, in one store of the origin at a time. The others wait, and one takes over if the holder closes, freezes
 * or hangs. That one's saga is cancelled when it wakes, and it waits again.
 *
 * @example yield* exclusive('feed', followFeed)
 */
export function exclusive<Args extends unknown[], Result>(
  name: string,
  saga: (...args: Args) => Result,
  ...args: NoInfer<Args>
): Called<Result>
export function exclusive(name: unknown, saga: unknown, ...args: unknown[]): unknown {
  if (typeof name !== 'string')
    throw new TypeError("exclusive() needs a name first, as in exclusive('feed', saga).")
  assertCallable('exclusive', saga)
  return effect('exclusive', runExclusive, name, saga, ...args)
}
