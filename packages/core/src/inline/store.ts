import { throwUncaught } from '../common/errors.ts'
import type { AnyApp, StateOf } from '../common/app.ts'
import { DEVELOPMENT } from '../common/development.ts'
import { optionsOf } from '../host/definition.ts'
import type { Definition, RunOptions } from '../host/types.ts'
import { openStore } from '../page/store.ts'
import type { PageOptions, Store } from '../page/types.ts'
import { fromWire } from '../protocol/wire-error.ts'
import { wireOf } from '../serve/wire-failure.ts'
import { serve } from '../serve/serve.ts'
import { createServedHost } from '../start/served-host.ts'
import { createInlineChannel } from './channel.ts'

/**
 * Runs a definition on this thread, behind the same interface as `createStore`: for servers, tests, and pages
 * without workers. Without `persist` it is ready at once.
 */
export function createInlineStore<App extends AnyApp, State>(
  initialState: NoInfer<Partial<StateOf<App>>>,
  definition: Definition<App, State>,
  options?: PageOptions<NoInfer<App>> & RunOptions<NoInfer<State>>,
): Store<App>
export function createInlineStore(
  initialState: unknown,
  definition: unknown,
  options: PageOptions = {},
): unknown {
  if (DEVELOPMENT) assertPlatform()
  const [pageEnd, hostEnd] = createInlineChannel()
  const { onError = throwUncaught } = options
  const { host, pages } = createServedHost(optionsOf(definition, options), (failure) =>
    onError(fromWire(wireOf(failure))),
  )
  serve(pages, hostEnd)
  pageEnd.terminate = () => host.stop()
  return openStore(initialState, pageEnd, options, true)
}

/** Jest's jsdom environment hides two of Node's globals, which `runInThisContext` can still reach. */
function assertPlatform(): void {
  if (typeof structuredClone === 'function' && typeof MessageChannel === 'function') return
  throw new TypeError(
    'createInlineStore needs structuredClone and MessageChannel. Under Jest with jsdom, put this line in a file of setupFiles:\n' +
      "Object.assign(globalThis, require('node:vm').runInThisContext('({ structuredClone, MessageChannel })'))",
  )
}
