import { isFunction } from '../common/functions.ts'
import { namesOf, notRegistered } from './action-names.ts'
import type { ActionFunction, Environment, Run } from './run.ts'
import type { Taken } from './types.ts'

type Predicate = (taken: Taken) => unknown

/** A Redux action creator, which stands for its `type`. */
type Creator = CallableFunction & { type: string }

type Part = string | Predicate | Creator

/** Which actions to take: a name, a predicate, a Redux action creator, a list of those, or `'*'` for all. */
export type Pattern = Part | readonly Part[]

/** A pattern that may also have actions' own functions. */
export type ActionPattern = Part | CallableFunction | readonly (Part | CallableFunction)[]

/** The arguments of the actions that a pattern matches. Only an action's function tells what they are. */
export type ArgsTakenBy<Given> = Given extends readonly (infer Item)[] ? ArgsOfPart<Item> : ArgsOfPart<Given>

type ArgsOfPart<Given> = Given extends Creator
  ? unknown[]
  : Given extends (first: infer First, ...args: infer Args) => unknown
    ? [First, Taken] extends [Taken, First]
      ? unknown[]
      : Args
    : unknown[]

interface Taker {
  /** Takers hear of an action in the order in which they began to wait. */
  order: number
  hear: (taken: Taken) => void
}

const ANY = '*'
const takersByStore = /* @__PURE__ */ new WeakMap<Environment, Map<string, Set<Taker>>>()
let lastOrder = 0

/** Indexed by name, so that a dispatch costs nothing for those who wait for other actions. */
function takersOf(environment: Environment): Map<string, Set<Taker>> {
  const existing = takersByStore.get(environment)
  if (existing) return existing
  const byName = new Map<string, Set<Taker>>()
  takersByStore.set(environment, byName)
  environment.announce = (action, args) => {
    const taken = { action, args }
    const takers = [...(byName.get(action) ?? []), ...(byName.get(ANY) ?? [])]
    for (const { hear } of takers.sort((a, b) => a.order - b.order))
      environment.scheduler.soon(() => hear(taken))
  }
  return byName
}

/** The names that one part of a pattern stands for, or else the predicate that it is. */
function resolve(environment: Environment, part: unknown): string | string[] | Predicate {
  if (typeof part === 'string') {
    if (part !== ANY) environment.actions.get(part)
    return part
  }
  if (!isFunction(part)) {
    throw new TypeError(
      `A pattern is an action's name or function, a predicate, a list of those or '*', not ${typeof part}.`,
    )
  }
  const names = namesOf(environment, part)
  if (names.length) return names
  const type = typeOfCreator(part)
  if (type !== undefined) return resolve(environment, type)
  // As a predicate, a saga would match every action, since its generator is truthy.
  if (isSaga(part)) throw notRegistered('A pattern has', part)
  return part
}

/** Redux Toolkit's creators have a `type`. Those of redux-actions and its kin have only a `toString` of their own. */
function typeOfCreator(fn: ActionFunction & { type?: unknown }): string | undefined {
  if (typeof fn.type === 'string') return fn.type
  return Object.hasOwn(fn, 'toString') ? fn.toString() : undefined
}

const isSaga = (fn: ActionFunction): boolean =>
  !!fn.wrapped || !!fn.constructor?.name.endsWith('GeneratorFunction')

/** Calls back for each action that matches, except the run's own dispatch, until the returned function is called. */
export function watchActions(
  { environment, args: ownArgs }: Run,
  pattern: unknown,
  onAction: (taken: Taken) => void,
  onError: (error: unknown) => void,
): () => void {
  const parts = [pattern].flat().flatMap((part) => resolve(environment, part))
  let isStopped = false
  const matches = (taken: Taken): boolean =>
    parts.some((part) => (typeof part === 'string' ? part === ANY || part === taken.action : part(taken)))
  const taker: Taker = {
    order: ++lastOrder,
    hear(taken) {
      try {
        if (!isStopped && taken.args !== ownArgs && matches(taken)) onAction(taken)
      } catch (error) {
        onError(error)
      }
    },
  }

  const byName = takersOf(environment)
  const names = parts.every((part) => typeof part === 'string' && part !== ANY) ? (parts as string[]) : [ANY]
  for (const name of names) byName.set(name, (byName.get(name) ?? new Set()).add(taker))
  return () => {
    isStopped = true
    for (const name of names) {
      const takers = byName.get(name)
      if (takers?.delete(taker) && !takers.size) byName.delete(name)
    }
  }
}
