import { storeError, type StoreError } from '../common/errors.ts'
import type { ActionFunction, Environment } from './run.ts'

/**
 * The names under which a store has this function. Failing any, those under which it has the function inside policies.
 * It is looked up each time, since actions may be added and replaced while the store runs.
 */
export function namesOf({ actions }: Environment, action: unknown): string[] {
  const direct: string[] = []
  const wrapped: string[] = []
  for (const name of actions.names()) {
    const { fn } = actions.find(name)!
    if (fn === action) direct.push(name)
    else if (wraps(fn, action)) wrapped.push(name)
  }
  return direct.length ? direct : wrapped
}

const wraps = ({ wrapped }: ActionFunction, action: unknown): boolean =>
  !!wrapped && (wrapped === action || wraps(wrapped, action))

/** The one name of an action's function. */
export function onlyNameOf(environment: Environment, action: ActionFunction): string {
  const names = namesOf(environment, action)
  if (names.length === 1) return names[0]
  if (!names.length) throw notRegistered('callAction() got', action)
  const listed = names.map((name) => `"${name}"`).join(' and ')
  throw storeError(
    'UNKNOWN_ACTION',
    `callAction() got ${describe(action)}, which is registered under more than one name: ${listed}. ` +
      'Give it the name that you mean.',
  )
}

export const notRegistered = (subject: string, action: ActionFunction): StoreError =>
  storeError(
    'UNKNOWN_ACTION',
    `${subject} ${describe(action)}, which is not registered as an action. ` +
      'Add it to the actions of the store or of a slice. To run a helper, use call().',
  )

const describe = ({ name, wrapped }: ActionFunction): string =>
  wrapped ? describe(wrapped) : name ? `the function "${name}"` : 'a function'
