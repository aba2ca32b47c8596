import { DEVELOPMENT } from '../common/development.ts'
import { throwUncaught } from '../common/errors.ts'
import { optionsOf } from '../host/definition.ts'
import type { Host } from '../host/host.ts'
import type { HostOptions } from '../host/options.ts'
import type { Describe } from '../host/types.ts'
import { listen, type Endpoint, type EventSource } from '../protocol/endpoint.ts'
import { serve } from '../serve/serve.ts'
import type { ServeOptions } from './define-store.ts'
import { RUN_STORE_HOOK, type RunStoreHook } from './run-store-hook.ts'
import { createServedHost } from './served-host.ts'

declare const process: { getBuiltinModule?(name: string): { parentPort: Endpoint | null } } | undefined

/** For each endpoint, ends the store that serves it. Two would both run every action. */
const retirements = /* @__PURE__ */ new WeakMap<object, () => void>()

/**
 * Starts a store in this worker, from a map of actions or a definition. Export the type of its result for the page.
 *
 * @example
 * const app = runStore({ add: (state, n: number) => ({ count: state.count + n }) }, { state: { count: 0 } })
 * export type App = typeof app
 */
export const runStore = ((actions: unknown, overrides?: object): unknown => {
  const options = optionsOf(actions, overrides)
  const hook = DEVELOPMENT && (globalThis as { [RUN_STORE_HOOK]?: RunStoreHook })[RUN_STORE_HOOK]
  return hook ? hook(options, start) : start(options).handle
}) as Describe<'handle', ServeOptions>

function start(options: HostOptions & ServeOptions): Host {
  const scope = options.endpoint ?? ownScope()
  const { host, pages } = createServedHost(options, ({ error }) => throwUncaught(error))
  const serving = new AbortController()
  const { signal } = serving

  retirements.get(scope)?.()
  retirements.set(scope, () => {
    serving.abort()
    void host.stop()
  })

  // A worker's scope lives on after an uncaught error, so the page hears of it as of any other failure.
  for (const type of ['error', 'unhandledrejection']) {
    listen(scope, type, signal, (event) => {
      if (pages.hasStarted() && !pages.present().length) return
      // Before the first page, the platform's own report is what fails that page's start.
      if (pages.hasStarted()) event.preventDefault?.()
      host.report({ error: event.error ?? event.reason ?? event.message })
    })
  }
  if ('onconnect' in scope) {
    // A tab's port is not tied to the signal, which would keep it for as long as the worker lives.
    listen(scope, 'connect', signal, ({ ports = [] }) => serve(pages, ports[0]))
  } else serve(pages, scope as Endpoint, signal)
  return host
}

function ownScope(): EventSource {
  const isWorker =
    typeof self === 'object' && ('onconnect' in self || 'postMessage' in self) && !('document' in self)
  const scope = isWorker
    ? self
    : typeof process === 'object' && process.getBuiltinModule?.('node:worker_threads').parentPort
  if (!scope) {
    throw new TypeError(
      'runStore() found no worker to serve. Call it in a worker, or pass the option endpoint, such as endpoint: self.',
    )
  }
  return scope as EventSource
}
