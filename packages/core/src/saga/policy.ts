import { Queue } from '../common/queue.ts'
import { ignore, isFunction } from '../common/values.ts'
import { actionBody, type ActionFunction } from './action.ts'
import { effect, instant } from './effect.ts'
import type { Environment } from './run.ts'
import type { Task } from './task.ts'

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
    this.replaceable?.cancel()
    this.replaceable = task
  }
}

/** The last option of every policy. */
export interface PolicyOptions<Args extends unknown[] = unknown[]> {
  /** Calls with different keys do not affect each other. Keys compare as those of a Map do. */
  key?: (...args: Args) => unknown
}

/** An action whose calls cancel earlier ones, even while such a one keeps the store busy. */
export type Superseding = ActionFunction & {
  supersede?: (environment: Environment, action: string, args: unknown[]) => void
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

const runSelf = /* @__PURE__ */ instant((task) => task)

/** Wraps an action so that each call passes through the lane of its key. */
export function withPolicy(
  action: unknown,
  options: PolicyOptions<never> | undefined,
  rule: Rule,
): Superseding {
  const keyOf = (options as PolicyOptions | undefined)?.key ?? ignore
  if (!isFunction(action) || isFunction(options) || !isFunction(keyOf)) {
    throw new TypeError(
      `Write ${rule.usage} in the map of actions, where action is a function and options may have a key function. ` +
        'A policy takes no pattern: it wraps the action itself.',
    )
  }
  const lanesByStore = new WeakMap<Environment, Map<string, Map<unknown, Lane>>>()

  function lanesOf(environment: Environment, name: string): Map<unknown, Lane> {
    const byAction = obtain(lanesByStore, environment, () => new Map<string, Map<unknown, Lane>>())
    return obtain(byAction, name, () => new Map<unknown, Lane>())
  }

  const wrapped: Superseding = function* (_state, ...args): Generator<unknown, unknown> {
    const task = (yield effect('self', runSelf)) as Task
    const lanes = lanesOf(task.run.environment, task.run.action)
    const key = keyOf(...args)
    const lane = obtain(lanes, key, () => new Lane(() => lanes.delete(key)))
    yield* rule.admit(lane, lane.enter(task))
    return yield actionBody(task.run, action, args)
  }
  if (rule.ahead) {
    wrapped.supersede = (environment, name, args) => {
      const lane = lanesOf(environment, name).get(keyOf(...args))
      if (lane) rule.ahead?.(lane)
    }
  }
  return wrapped
}

interface Table<Key, Value> {
  get(key: Key): Value | undefined
  set(key: Key, value: Value): unknown
}

function obtain<Key, Value>(table: Table<Key, Value>, key: Key, create: () => Value): Value {
  let found = table.get(key)
  if (!found) table.set(key, (found = create()))
  return found
}
