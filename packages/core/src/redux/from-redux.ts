import type { Typed } from '../common/app.ts'
import { isFunction } from '../common/functions.ts'
import type { QueryMap, QuerySignatures } from '../host/action-types.ts'
import type { HostOptions } from '../host/options.ts'
import type { Definition } from '../host/types.ts'
import { isPlainObject, type Dictionary } from '../values/kinds.ts'
import { defineAround, isReduxStore } from './define.ts'
import type { ReduxDispatch } from './dispatch.ts'
import type { Creator, CreatorSignatures, PlainActions, ReduxStore } from './types.ts'

type None = Record<never, never>

interface ReduxOptions<State, View, Thunks, Queries> {
  /** Functions that make thunks, for the page to dispatch by name: a function cannot cross threads. */
  thunks?: Thunks
  /** What the page gets. The rest, cloneable or not, stays in the worker. */
  view?: (state: State) => View
  /** Functions of the Redux state, for the page's `query` and `watch`. */
  queries?: Queries & QueryMap<State>
}

/**
 * Describes a store around an existing Redux store and its middleware, for `runStore` or `createInlineStore`.
 * The page dispatches plain action objects, and `thunks` by name.
 *
 * @example runStore(fromRedux(configureStore({ reducer }), { thunks: { loadUser } }))
 */
export function fromRedux<State, View = State, Thunks extends Record<string, Creator> = None, Queries = None>(
  store: ReduxStore<State>,
  options?: ReduxOptions<NoInfer<State>, View, Thunks, Queries>,
): Definition<Typed<View, CreatorSignatures<Thunks> & PlainActions, QuerySignatures<Queries>>, State>
export function fromRedux(store: unknown, options: object = {}): unknown {
  if (!isReduxStore(store)) {
    throw new TypeError('fromRedux needs a Redux store. Give it what configureStore or createStore returns.')
  }
  const { thunks = {}, view, queries } = options as HostOptions & { thunks?: Record<string, unknown> }
  for (const [name, creator] of Object.entries(thunks)) {
    if (!isFunction(creator)) throw new TypeError(`The thunk "${name}" must be a function.`)
  }
  return defineAround(store, {
    view,
    queries,
    creators: thunks,
    remedy: "add it to fromRedux's thunks",
    wrapThunkArgs: ([dispatch, ...rest], wrap) => [
      hasRtkQuery(store.getState()) ? dispatch : wrap(dispatch as ReduxDispatch),
      ...rest,
    ],
  })
}

/** RTK Query knows its store by the identity of `dispatch`, so there thunks must get the real one. */
const hasRtkQuery = (state: unknown): boolean =>
  isPlainObject(state) &&
  Object.keys(state).some(
    (key) => (state[key] as { config?: Dictionary } | undefined)?.config?.reducerPath === key,
  )
