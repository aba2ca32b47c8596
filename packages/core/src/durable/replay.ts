import { storeError } from '../common/errors.ts'
import { ignore, isFunction, isThenable } from '../common/functions.ts'
import { isReplacement } from '../common/replace.ts'
import type { Seam } from '../host/seam.ts'
import { fromWire } from '../protocol/wire-error.ts'
import { invoke, type Callable } from '../saga/callable.ts'
import { enter, isEffect } from '../saga/effect.ts'
import type { ActionFunction, Scope } from '../saga/run.ts'
import { typeOf } from '../values/kinds.ts'
import type { Selector } from './effects.ts'
import type { Entry } from './format.ts'
import type { DurableOptions, StepContext } from './types.ts'

/** A durable action, as one store has it. */
export interface Code {
  saga: ActionFunction
  options: DurableOptions
  scope: Scope
}

/** The first unfinished step of a replay. */
export interface Step {
  kind: 'step'
  name: string
  /** The key of its result in the entry. */
  label: string
  fn: (context: StepContext) => unknown
}

/** Why a replay has stopped. */
export type Stop = Step | { kind: 'returned' } | { kind: 'threw'; error: unknown }

export interface Replay {
  stop: Stop
  /** The state that it was given, with its puts. One that threw has none. */
  state: unknown
}

/** Leaves all of a replay's generators where they are, so that none of their `catch` or `finally` blocks runs. */
class Halt {
  readonly stop: Stop

  constructor(stop: Stop) {
    this.stop = stop
  }
}

type Saga = Generator<unknown, unknown>

const isSaga = (value: unknown): value is Saga => typeOf(value) === 'Generator'

/** Runs an entry's saga from the top, over a state and with no effect on anything else. */
export function replay(host: Seam, { saga, scope }: Code, entry: Entry, before: unknown): Replay {
  const { action, args, results } = entry
  const occurrences = new Map<string, number>()
  let state = before

  function refuse(what: string, remedy = 'Move that into a step().'): never {
    const rule = 'Outside its steps it is run again and again, so it may only put, select and getContext.'
    const error = storeError('NOT_REPLAYABLE', `The durable action "${action}" ${what}. ${rule} ${remedy}`)
    throw new Halt({ kind: 'threw', error })
  }

  function put(patch: unknown): void {
    const update = scope.write(state, isFunction(patch) ? patch(scope.read(state)) : patch, action)
    if (update) state = isReplacement(update) ? update.state : { ...(state as object), ...update }
  }

  function step(name: string, fn: Step['fn']): unknown {
    const occurrence = (occurrences.get(name) ?? 0) + 1
    occurrences.set(name, occurrence)
    const label = `${name}:${occurrence}`
    const result = results[label]
    if (!result) throw new Halt({ kind: 'step', name, label, fn })
    if (result.error) throw fromWire(result.error)
    return result.value
  }

  function perform(yielded: unknown): unknown {
    if (isSaga(yielded)) return drive(yielded)
    if (isThenable(yielded)) yielded.then(ignore, ignore)
    if (!isEffect(yielded)) refuse(`yields a value of type ${typeOf(yielded)}`)
    const { type, args: given = [] } = yielded as { type: string; args?: unknown[] }
    const [first, ...rest] = given
    const select = (from: unknown): unknown => (first ? (first as Selector)(from, ...rest) : from)
    if (type === 'put') return put(first)
    if (type === 'step') return step(first as string, rest[0] as Step['fn'])
    if (type === 'select' || type === 'selectProvisional') return select(scope.read(state))
    if (type === 'selectRoot') return select(state)
    if (type === 'getContext') return host.options.context?.[first as string]
    // Any other function may have done its work by the time that its result shows what it is.
    if (type === 'call' && isSagaFunction(first as Callable)) return perform(invoke(first as Callable, rest))
    return refuse(`uses ${type}()`)
  }

  function drive(generator: Saga): unknown {
    let next = generator.next()
    while (!next.done) {
      let result: unknown
      try {
        result = perform(next.value)
      } catch (error) {
        if (error instanceof Halt) throw error
        next = generator.throw(error)
        continue
      }
      next = generator.next(result)
    }
    return isEffect(next.value) && (next.value as { type: string }).type === 'put'
      ? perform(next.value)
      : next.value
  }

  // With no task, an effect only describes itself, and a policy or `durable` gives the saga inside it.
  const outer = enter(undefined)
  try {
    const generator = saga(scope.read(state), ...args)
    if (!isSaga(generator)) refuse('is no plain generator', 'Write it as function*, with its waits in steps.')
    drive(generator)
    return { stop: { kind: 'returned' }, state }
  } catch (error) {
    const stop: Stop = error instanceof Halt ? error.stop : { kind: 'threw', error }
    return { stop, state: stop.kind === 'threw' ? before : state }
  } finally {
    enter(outer)
  }
}

function isSagaFunction(callable: Callable): boolean {
  if (isFunction(callable)) return typeOf(callable) === 'GeneratorFunction'
  const [owner, method] = callable
  return isSagaFunction(isFunction(method) ? method : (owner as Record<PropertyKey, Callable>)[method])
}
