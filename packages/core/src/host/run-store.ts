import { listen, type Endpoint, type EventSource } from '../protocol/endpoint.ts'
import { toWire } from '../protocol/wire-error.ts'
import { Host } from './host.ts'
import { stop } from './lifecycle.ts'
import { Definition, optionsOf } from './options.ts'
import { serve } from './serve.ts'
import type { DefineStore, RunStore } from './types.ts'

declare const process: { getBuiltinModule?(name: string): { parentPort: Endpoint | null } } | undefined

/** For each endpoint, ends the store that serves it. Two would both run every action. */
const retirements = /* @__PURE__ */ new WeakMap<object, () => void>()

/** Describes a store without starting it. Give the result to `runStore` or `createInlineStore`, any number of times. */
export const defineStore = ((actions: unknown, options?: object) =>
  new Definition(optionsOf(actions, options))) as unknown as DefineStore

/**
 * Starts a store in this worker, from a map of actions or a definition. Export the type of its result for the page.
 *
 * @example
 * const app = runStore({ add: (state, n: number) => ({ count: state.count + n }) }, { state: { count: 0 } })
 * export type App = typeof app
 */
export const runStore = ((actions: unknown, overrides?: object) => {
  const options = optionsOf(actions, overrides)
  const scope = options.endpoint ?? ownScope()
  const host = new Host(options)
  const serving = new AbortController()
  const { signal } = serving

  retirements.get(scope)?.()
  retirements.set(scope, () => {
    serving.abort()
    void stop(host)
  })

  // A worker's scope lives on after an uncaught error, so the page hears of it as of any other failure.
  for (const type of ['error', 'unhandledrejection']) {
    listen(scope, type, signal, (event) => {
      if (!host.early && !host.pages.connections.size) return
      // Before the first page, the platform's own report is what fails that page's start.
      if (!host.early) event.preventDefault?.()
      host.tellPages(toWire(event.error ?? event.reason ?? event.message))
    })
  }
  if ('onconnect' in scope) {
    // A tab's port is not tied to the signal, which would keep it for as long as the worker lives.
    listen(scope, 'connect', signal, ({ ports = [] }) => serve(host, ports[0]))
  } else serve(host, scope as Endpoint, signal)
  return host.handle
}) as unknown as RunStore

function ownScope(): EventSource {
  const isWorker =
    typeof self === 'object' && ('onconnect' in self || 'postMessage' in self) && !('document' in self)
  const scope = isWorker
    ? self
    : typeof process === 'object' && process.getBuiltinModule?.('node:worker_threads').parentPort
  if (scope) return scope
  throw new TypeError(
    'runStore() found no worker to serve. Call it in a worker, or pass the option endpoint, such as endpoint: self.',
  )
}
