import { storeError } from '../common/errors.ts'
import { isFunction } from '../common/functions.ts'
import { Definition } from '../host/definition.ts'
import type { HostOptions } from '../host/options.ts'
import type { Entry } from '../host/registry.ts'
import { rootScope } from '../host/scope.ts'
import type { Seam } from '../host/seam.ts'
import { isObject, type Dictionary } from '../values/kinds.ts'
import { createDispatcher, type WrapThunkArgs } from './dispatch.ts'
import { follow } from './follow.ts'
import type { ReduxStore } from './types.ts'

/** What sets one kind of Redux store apart. */
export interface Flavour extends Pick<HostOptions, 'view' | 'queries'> {
  /** The action creators that pages may call by name. More may be added while the store runs. */
  creators: Dictionary
  /** What to do about a name that has no creator. */
  remedy: string
  wrapThunkArgs: WrapThunkArgs
}

/** A definition whose state is a Redux store's, and whose actions go to that store. */
export function defineAround(store: ReduxStore, flavour: Flavour): Definition {
  const { view, queries, creators, remedy, wrapThunkArgs } = flavour

  function actionFor(name: string, args: unknown[]): unknown {
    const creator = Object.hasOwn(creators, name) && creators[name]
    if (isFunction(creator)) return creator(...args)
    const [first] = args
    if (isObject(first) && (first as Dictionary).type === name) return first
    throw storeError('UNKNOWN_ACTION', `There is no action "${name}". Dispatch { type }, or ${remedy}.`)
  }

  return new Definition({
    actions: {},
    view,
    queries,
    wrapper(host: Seam) {
      for (const option of ['state', 'slices', 'persist'] as const) {
        if (host.options[option] === undefined) continue
        throw new TypeError(`A Redux store owns its state, so ${option} cannot apply. Set that up in Redux.`)
      }
      const dispatch = createDispatcher(host, store, follow(host, store), wrapThunkArgs)
      const entryFor = (name: string): Entry => ({
        fn: (_state, ...args) => dispatch(actionFor(name, args)),
        scope: rootScope,
      })
      for (const name of Object.keys(creators)) host.actions.entries.set(name, entryFor(name))
      // The usual '@init' stays, and its commit is refused like any other that is not Redux's.
      const { whenMissing } = host.actions
      host.actions.whenMissing = (name) => whenMissing?.(name) ?? entryFor(name)
    },
  })
}

export function isReduxStore(value: unknown): value is ReduxStore {
  const methods = ['getState', 'dispatch', 'subscribe']
  return isObject(value) && methods.every((method) => isFunction((value as Dictionary)[method]))
}
