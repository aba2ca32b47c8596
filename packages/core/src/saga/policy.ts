import { Queue } from '../common/queue.ts'
import { isFunction } from '../common/values.ts'
import { actionBody, type ActionFunction } from './action.ts'
import { effect, instant } from './effect.ts'
import type { Environment, Run } from './run.ts'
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

/** Ends when the call may run, or cancels it. */
type Admit = (lane: Lane, turn: Turn) => Iterable<unknown>

const self = /* @__PURE__ */ instant((task) => task)

export function withPolicy(name: string, action: unknown, options: unknown, admit: Admit): Superseding {
  if (!isFunction(action)) {
    throw new TypeError(
      `${name}() wraps an action, as in { search: ${name}(${/^(debounce|throttle)$/.test(name) ? '300, ' : ''}` +
        `function* (state) {}) }. It takes no pattern, but got ${typeof action} in the action's place.`,
    )
  }
  const { key: keyOf } = (options ?? {}) as PolicyOptions
  const lanesByStore = new WeakMap<Environment, Map<string, Map<unknown, Lane>>>()

  function laneOf({ environment, action: actionName }: Run, key: unknown): Lane {
    const byAction = obtain(lanesByStore, environment, () => new Map<string, Map<unknown, Lane>>())
    const byKey = obtain(byAction, actionName, () => new Map<unknown, Lane>())
    return obtain(byKey, key, () => new Lane(() => byKey.delete(key)))
  }

  const wrapped: Superseding = function* (_state, ...args): Generator<unknown, unknown> {
    const task = (yield effect(name, self)) as Task
    const lane = laneOf(task.run, keyOf?.(...args))
    yield* admit(lane, lane.enter(task))
    return yield actionBody(task.run, action, args)
  }
  if (name === 'latest') {
    wrapped.supersede = (environment, actionName, args) =>
      lanesByStore
        .get(environment)
        ?.get(actionName)
        ?.get(keyOf?.(...args))
        ?.replace()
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
