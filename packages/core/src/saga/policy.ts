import { DEVELOPMENT } from '../common/development.ts'
import { ignore, isFunction } from '../common/functions.ts'
import { Queue } from '../common/queue.ts'
import { isObject } from '../values/kinds.ts'
import { actionBody } from './action.ts'
import { currentTask } from './effect.ts'
import type { ActionFunction, Environment, Task } from './run.ts'

/** One call of an action under a policy. It stays in its lane until its cleanup is over. */
export interface Turn {
  task: Task
  /** Set while the call waits for the one before it. */
  wake?: () => void
}

/** The calls of one action with one key, in one store, oldest first. It exists only while it is in use. */
export class Lane {
  readonly turns = new Queue<Turn>()
  /** The call that a newer one replaces. */
  replaceable?: Task
  /** Under `throttle`, the wait that the last call to start has begun. */
  window?: Task
  readonly #onEmpty: () => void

  constructor(onEmpty: () => void) {
    this.#onEmpty = onEmpty
  }

  /** Adds a task for as long as its run lasts. */
  enter(task: Task): Turn {
    const turn: Turn = { task }
    const leave = this.turns.push(turn)
    task.run.whenSettled(() => {
      leave()
      if (this.replaceable === task) this.replaceable = undefined
      if (this.turns.size) this.turns.first?.wake?.()
      else this.#onEmpty()
    })
    return turn
  }

  /** Cancels the replaceable call, and puts `task` in its place. */
  replace(task?: Task): void {
    if (DEVELOPMENT) this.replaceable?.run.environment.tracer?.cancel(this.replaceable, 'by a later call')
    this.replaceable?.cancel()
    this.replaceable = task
  }
}

/** The last option of every policy. */
export interface PolicyOptions<Args extends unknown[] = unknown[]> {
  /** Calls with different keys do not affect each other. Keys compare as those of a Map do. */
  key?: (...args: Args) => unknown
  /** Keeps apart the calls of different pages, which share a SharedWorker. The worker's own count as one more page. */
  per?: 'page'
}

/** What a policy makes of an action. */
export type Superseding = ActionFunction & {
  /** Cancels the call that a waiting call will replace. Otherwise a busy saga would keep its successor from starting. */
  supersede?: (environment: Environment, action: string, args: unknown[], page?: unknown) => void
}

/** What sets one policy apart from the others. */
export interface Rule {
  /** How the policy is written, for errors. */
  usage: string
  /** The effects that end when the call may run, or cancel it. */
  admit(lane: Lane, turn: Turn): Iterable<unknown>
  /** What a call does to its lane while it waits to start behind a busy saga. */
  ahead?(lane: Lane): void
}

/** Wraps an action so that each call passes through the lane of its key. */
export function withPolicy(
  action: ActionFunction,
  options: PolicyOptions | undefined,
  rule: Rule,
): Superseding {
  const keyOf = options?.key ?? ignore
  if (!isFunction(action) || isFunction(options) || !isFunction(keyOf)) {
    throw new TypeError(
      `Write ${rule.usage} in the map of actions, where action is a function and options may have a key function. ` +
        'A policy takes no pattern: it wraps the action itself.',
    )
  }
  const per: unknown = options?.per
  if (per !== undefined && per !== 'page') {
    throw new TypeError(
      `In ${rule.usage}, the option per can only be 'page'. To keep other calls apart, use key.`,
    )
  }
  /** By the store or the page, then by the action's name, and then by key. */
  const allLanes = new WeakMap<object, Map<string, Map<unknown, Lane>>>()

  function lanesOf(environment: Environment, name: string, page: unknown): Map<unknown, Lane> {
    const owner = per && isObject(page) ? page : environment
    const byAction = obtain(allLanes, owner, () => new Map<string, Map<unknown, Lane>>())
    return obtain(byAction, name, () => new Map<unknown, Lane>())
  }

  function* govern(args: unknown[]): Generator<unknown, unknown> {
    const task = currentTask as Task
    const lanes = lanesOf(task.run.environment, task.run.action, task.run.origin.page)
    const key = keyOf(...args)
    const lane = obtain(lanes, key, () => new Lane(() => lanes.delete(key)))
    yield* rule.admit(lane, lane.enter(task))
    return yield actionBody(task.run, action, args)
  }

  // Outside a store there are no other calls to govern, so a test that calls this gets the action inside.
  const governed: Superseding = (state, ...args) => (currentTask ? govern(args) : action(state, ...args))
  governed.wrapped = action
  if (rule.ahead) {
    governed.supersede = (environment, name, args, page) => {
      const lane = lanesOf(environment, name, page).get(keyOf(...args))
      if (lane) rule.ahead?.(lane)
    }
  }
  return governed
}

interface Table<Key, Value> {
  get(key: Key): Value | undefined
  set(key: Key, value: Value): unknown
}

function obtain<Key, Value>(table: Table<Key, Value>, key: Key, create: () => Value): Value {
  const found = table.get(key) ?? create()
  table.set(key, found)
  return found
}
