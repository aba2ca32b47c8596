/*
 * The plugin adds this to each module worker's entry, and brackets the entry's own code with `loading` and `loaded`.
 * Vite runs the entry again after an edit, and with it `runStore`, whose call ends up here.
 *
 * Vite serves hot/ file by file, beside its bundled copy of the library. So nothing here may depend on sharing a class
 * or a WeakMap with the host: all goes through the seam.
 */
import { RUN_STORE_HOOK, type RunStoreHook } from '../start/run-store-hook.ts'
import { FAILURE, RELOAD, STATUS, WARNING, type HotContext } from './events.ts'
import { HotStore } from './hot-store.ts'
import { Load } from './load.ts'
import { Update } from './update.ts'

// Vite looks for the words `import.meta.hot`.
const hot = (import.meta as { hot?: HotContext }).hot

/** Known once the entry has run to its end. */
let entry: string | undefined
let store: HotStore | undefined
/** The run of the worker's modules that is under way. */
let load: Load | undefined
let update: Update | undefined

function announce(): void {
  if (entry && store) hot?.send(STATUS, { entry, obstacle: store.obstacle })
}

const runStore: RunStoreHook = (options, start) => {
  // The call may come from a module that the entry imports, and so ahead of `loading`.
  if (!entry || update) load ??= new Load()
  if (store) return store.receive(options, start, load)
  store = new HotStore(options, start, load, {
    announce,
    reload: (text) => hot?.send(RELOAD, { text }),
    warn: (text) => hot?.send(WARNING, { text }),
  })
  announce()
  return store.handle
}

Object.assign(globalThis, { [RUN_STORE_HOOK]: runStore })
hot?.on('vite:beforeUpdate', (news) => {
  // Vite's client would look for a stylesheet's <link> even here, where there is no document.
  news.updates = news.updates.filter(({ type }) => type === 'js-update')
  update = new Update()
})
hot?.on('vite:afterUpdate', () => {
  update?.end()
  update = undefined
})

export function loading(): void {
  load ??= new Load()
}

export function loaded(id: string): void {
  if (entry) store?.accept()
  load?.end()
  load = undefined
  entry = id
  announce()
}

/** Vite calls this after each update of the entry, with no module if that has failed to load. */
export function updated(module: unknown): void {
  if (module) return
  store?.reject("An edit failed to load, so the worker's old code goes on.")
  if (update?.failure) hot?.send(FAILURE, update.failure)
  load?.end()
  load?.undo()
  load = undefined
}
