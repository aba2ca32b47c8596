import { isFunction } from '../common/values.ts'
import type { Environment, Run } from './run.ts'
import type { Taken } from './types.ts'

/** Which actions to take: a name, a predicate, a list of those, or `'*'` for all. */
export type Pattern = string | Predicate | readonly (string | Predicate)[]
type Predicate = (taken: Taken) => unknown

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

/** Calls back for each action that matches, except the run's own dispatch, until the returned function is called. */
export function watchActions(
  { environment, args: ownArgs }: Run,
  pattern: Pattern,
  onAction: (taken: Taken) => void,
  onError: (error: unknown) => void,
): () => void {
  const parts = [pattern].flat()
  for (const part of parts) {
    if (typeof part === 'string') {
      if (part !== ANY) environment.assertDeclared(part)
    } else if (!isFunction(part)) {
      throw new TypeError(
        `A pattern is an action's name, a predicate, a list of those or '*', not ${typeof part}.`,
      )
    }
  }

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
