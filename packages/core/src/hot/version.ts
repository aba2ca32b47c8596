import type { AnyApp } from '../common/app.ts'
import { isFunction } from '../common/functions.ts'
import type { Functions, FunctionsOrFactory, HostOptions } from '../host/options.ts'
import type { Seam } from '../host/seam.ts'
import type { Handle } from '../host/types.ts'
import type { Load } from './load.ts'

type Kind = 'actions' | 'queries'
type AnyHandle = Handle<AnyApp>

/** What a version needs from the store that it is a version of. */
export interface Owner {
  /** The version's code is about to use the store, and expects its own definition there. */
  beforeUse(version: Version): void
  /** It has registered these actions after its load, which the next load will therefore not renew. */
  registeredLate(names: string[]): void
}

/** What one call of `runStore` defines. Each has a handle of its own, which notes what that code adds to the store. */
export class Version {
  readonly options: HostOptions
  readonly load: Load
  readonly #owner: Owner
  /** The names that it has defined. The rest of the host's are those of add-ons, and stay. */
  readonly #names: Record<Kind, Set<string>> = { actions: new Set(), queries: new Set() }
  /** What `registerActions` was given during the load. */
  readonly #registered: FunctionsOrFactory[] = []
  #isInstalled: boolean
  #handle?: AnyHandle

  /** The first version is installed by the host's constructor. */
  constructor(options: HostOptions, load: Load, owner: Owner, isFirst: boolean) {
    const noted = (
      given: Pick<Partial<HostOptions>, Kind>,
      prefix = '',
    ): Record<Kind, FunctionsOrFactory> => ({
      actions: this.#noting('actions', given.actions, prefix),
      queries: this.#noting('queries', given.queries, prefix),
    })
    const slices = Object.entries(options.slices ?? {}).map(
      ([key, slice]) => [key, { ...slice, ...noted(slice, `${key}/`) }] as const,
    )
    this.options = {
      ...options,
      ...noted(options),
      slices: options.slices && Object.fromEntries(slices),
      context: options.context ?? {},
    }
    this.load = load
    this.#owner = owner
    this.#isInstalled = isFirst
  }

  install(host: Seam): void {
    const { actions, queries, slices, state, view, start, context } = this.options
    host.define({ actions, queries, slices, state, view, start, context })
    for (const registered of this.#registered) host.addActions(registered)
    this.#isInstalled = true
  }

  uninstall(host: Seam): void {
    this.#isInstalled = false
    host.undefine(this.#names)
  }

  hasAction(name: string): boolean {
    return this.#names.actions.has(name)
  }

  /** This version's handle, which is a front for the host's. */
  handleFor(real: AnyHandle): AnyHandle {
    const using =
      <Args extends unknown[], Result>(method: (...args: Args) => Result) =>
      (...args: Args): Result => {
        this.#owner.beforeUse(this)
        return method(...args)
      }
    const front: unknown = {
      ...real,
      context: this.options.context,
      dispatch: using(real.dispatch),
      query: using(real.query),
      getState: using(real.getState),
      setState: using(real.setState),
      subscribe: (listener: () => void) => this.#untilUndone(real.subscribe(listener)),
      registerActions: (actions: FunctionsOrFactory) => {
        this.#register(actions, real)
        return front
      },
    }
    return (this.#handle ??= front as AnyHandle)
  }

  #untilUndone(stop: () => void): () => void {
    const { leftovers } = this.load
    leftovers.add(stop)
    return () => {
      leftovers.delete(stop)
      stop()
    }
  }

  #register(given: FunctionsOrFactory, real: AnyHandle): void {
    if (this.load.isOver) {
      const actions = this.#resolve(given, real)
      real.registerActions(actions as never)
      return this.#owner.registeredLate(Object.keys(actions))
    }
    const actions = this.#noting('actions', given, '')
    this.#registered.push(actions)
    if (this.#isInstalled) real.registerActions(actions as never)
  }

  /** A factory that notes the names. It calls the user's factory once, however often the version is installed. */
  #noting(kind: Kind, given: FunctionsOrFactory | undefined, prefix: string): FunctionsOrFactory {
    let functions: Functions | undefined
    return (real) => {
      functions ??= this.#resolve(given ?? {}, real as AnyHandle)
      for (const name of Object.keys(functions)) this.#names[kind].add(prefix + name)
      return functions
    }
  }

  #resolve(given: FunctionsOrFactory, real: AnyHandle): Functions {
    return (isFunction(given) ? given(this.handleFor(real)) : given) as Functions
  }
}
