// What the behaviour suite needs from Svelte. ../behaviour/parts.tsx has the same exports.
import { svelte } from '@sveltejs/vite-plugin-svelte'
import { hydrate, mount, tick, unmount } from 'svelte'
import { createServer, type ViteDevServer } from 'vite'
import { afterAll } from 'vitest'
import Root from './Root.svelte'

export async function settle(work: () => unknown) {
  await work()
  await tick()
  await tick()
}

/** Svelte compiles a component apart for the server, so that half takes a Vite of its own. */
let server: ViteDevServer | undefined
afterAll(() => server?.close())

export async function toMarkup(name: string, store, props): Promise<string> {
  server ??= await createServer({
    root: import.meta.dirname,
    configFile: false,
    logLevel: 'error',
    plugins: [svelte({ configFile: false })],
    server: { middlewareMode: true, ws: false, watch: null },
    optimizeDeps: { noDiscovery: true },
  })
  return (await server.ssrLoadModule('./server.ts')).toMarkup(name, store, props)
}

export function attach(page: Element, name: string, store, first) {
  let given = $state.raw(first)
  const props = {
    name,
    store,
    get given() {
      return given
    },
  }
  const app = (page.firstChild ? hydrate : mount)(Root, { target: page, props })
  return { update: (next) => void (given = next), unmount: () => unmount(app) }
}
