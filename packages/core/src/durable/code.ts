import type { Seam } from '../host/seam.ts'
import type { ActionFunction } from '../saga/run.ts'
import type { Code } from './replay.ts'

/** What `durable` returns. */
export type DurableFunction = ActionFunction & { durable?: Omit<Code, 'scope'> }

/** The durable function that an action is, or has inside its policies. */
export function durableIn(action: DurableFunction | undefined): DurableFunction | undefined {
  return !action || action.durable ? action : durableIn(action.wrapped)
}

/** Gives nothing if this release has no such action, or has one that is not durable. */
export function codeOf(host: Seam, action: string): Code | undefined {
  const registered = host.actions.find(action)
  const found = durableIn(registered?.fn)?.durable
  return registered && found && { ...found, scope: registered.scope }
}
