import { storeError } from '../common/errors.ts'
import { isFunction } from '../common/functions.ts'
import { Definition } from '../host/definition.ts'
import type { AddOnOption, HostOptions } from '../host/options.ts'
import type { Seam } from '../host/seam.ts'
import type { ActionFunction } from '../saga/run.ts'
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

  function install(host: Seam): void {
    for (const option of ['state', 'slices', 'persist']) {
      if ((host.options as object as Dictionary)[option] === undefined) continue
      throw new TypeError(`A Redux store owns its state, so ${option} cannot apply. Set that up in Redux.`)
    }
    const dispatch = createDispatcher(host, store, follow(host, store), wrapThunkArgs)
    const actionNamed =
      (name: string): ActionFunction =>
      (_state, ...args) =>
        dispatch(actionFor(name, args))
    host.addActions(Object.fromEntries(Object.keys(creators).map((name) => [name, actionNamed(name)])))
    // The usual '@init' stays, and its commit is refused like any other that is not Redux's.
    host.addFallback(actionNamed)
  }

  const redux: AddOnOption = {
    '~addOn': install,
    obstacleToSwap: 'the worker hosts a Redux store, which owns its state',
  }
  const options = { actions: {}, view, queries, redux, isFollower: true }
  return new Definition(options)
}

export function isReduxStore(value: unknown): value is ReduxStore {
  const methods = ['getState', 'dispatch', 'subscribe']
  return isObject(value) && methods.every((method) => isFunction((value as Dictionary)[method]))
}
