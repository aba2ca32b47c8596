import type { AnyApp, StateOf } from '../common/app.ts'
import { Host } from '../host/host.ts'
import { stop } from '../host/lifecycle.ts'
import { optionsOf } from '../host/options.ts'
import { serve } from '../host/serve.ts'
import type { Definition, RunOptions } from '../host/types.ts'
import { openStore } from '../page/store.ts'
import type { PageOptions, Store } from '../page/types.ts'
import { createInlineChannel } from './channel.ts'

/**
 * Runs a definition on this thread, behind the same interface as `createStore`: for servers, tests, and pages
 * without workers. Without `persist` it is ready at once.
 */
export function createInlineStore<App extends AnyApp, State>(
  initialState: NoInfer<Partial<StateOf<App>>>,
  definition: Definition<App, State>,
  options: PageOptions & Omit<RunOptions<NoInfer<State>>, 'endpoint'> = {},
): Store<App> {
  const host = new Host(optionsOf(definition, options))
  const [pageEnd, hostEnd] = createInlineChannel()
  host.reportUnheard = options.onError ?? host.reportUnheard
  serve(host, hostEnd)
  pageEnd.terminate = () => stop(host)
  return openStore(initialState, pageEnd, options, true) as unknown as Store<App>
}
