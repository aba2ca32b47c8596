import type { Signatures, Typed } from '../common/app.ts'
import type { StoreError } from '../common/errors.ts'
import { inspect } from '../common/inspect.ts'
import type { Definition } from '../host/types.ts'
import type { Dictionary } from '../values/kinds.ts'
import { isSelectorName, valueName } from './bundler-names.ts'
import { defineAround, isReduxStore } from './define.ts'
import type { ReduxDispatch } from './dispatch.ts'
import type { CreatorSignatures, ReduxStore } from './types.ts'

/** Where redux-bundler lists its functions. Integrating more bundles adds to the same two objects. */
interface Meta {
  unboundSelectors: Record<string, (state: unknown) => unknown>
  unboundActionCreators: Dictionary
}

/* redux-bundler has no types. These read the methods of a store whose type the application has written. */

type Values<Bundler, Names> = {
  [
    Name in keyof Bundler & Names as Name extends `select${infer First}${infer Rest}`
      ? `${Lowercase<First>}${Rest}`
      : never
  ]: Bundler[Name] extends () => infer Value ? Value : never
}

type Actions<Bundler> = {
  [Name in keyof Bundler & `do${string}`]: {
    args: CreatorSignatures<Bundler>[Name]['args']
    result: unknown
  }
}

type BundlerApp<Bundler, Names> = [keyof Bundler & `select${string}`] extends [never]
  ? Typed<Dictionary, Signatures, Signatures>
  : Typed<Values<Bundler, Names>, Actions<Bundler>, Signatures>

/**
 * Describes a store around a redux-bundler store, for `runStore` or `createInlineStore`. The page's state holds the
 * value of each selector, or of the listed `selectors`, and each `do…` function is an action.
 */
export function fromBundler<Bundler extends ReduxStore, Names extends string = string>(
  store: Bundler,
  options?: { selectors?: readonly Names[] },
): Definition<0 extends 1 & Bundler ? BundlerApp<ReduxStore, Names> : BundlerApp<Bundler, Names>>
export function fromBundler(store: unknown, { selectors }: { selectors?: readonly string[] } = {}): unknown {
  const meta = (store as { meta?: Meta } | undefined)?.meta
  if (!isReduxStore(store) || !meta?.unboundSelectors) {
    throw new TypeError(
      'fromBundler needs a redux-bundler store. Call what composeBundles returns, to make one.',
    )
  }
  const allNames = (): string[] => Object.keys(meta.unboundSelectors).filter(isSelectorName)
  const unknown = selectors?.find((name) => !allNames().includes(name))
  if (unknown) throw new TypeError(`The store has no selector "${unknown}". Correct fromBundler's selectors.`)

  // Some selectors never give data, such as a router's. A first look names them, and commits check the rest.
  const inspected = new Set<string>()
  const valueOf = (name: string, state: unknown): unknown => {
    try {
      const value = meta.unboundSelectors[name](state)
      if (!inspected.has(name)) inspect(value, 'It gave')
      inspected.add(name)
      return value
    } catch (cause) {
      const { code, message = String(cause) } = Object(cause) as Partial<StoreError>
      const reason = `Selector "${name}" cannot be mirrored (${message}). Fix it, or leave it out of fromBundler's selectors.`
      throw Object.assign(new Error(reason, { cause }), { code })
    }
  }

  return defineAround(store, {
    view: (state) =>
      Object.fromEntries((selectors ?? allNames()).map((name) => [valueName(name), valueOf(name, state)])),
    creators: meta.unboundActionCreators,
    remedy: 'add it to a bundle',
    wrapThunkArgs(args, wrap) {
      const tools = args[0] as { dispatch: ReduxDispatch }
      return [{ ...tools, dispatch: wrap(tools.dispatch) }]
    },
  })
}
