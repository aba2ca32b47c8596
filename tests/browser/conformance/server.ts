import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { join } from 'node:path'
import { OrderApi } from './order-api.ts'
import { build, type Rollup } from 'vite'

const HTML = '<!doctype html><title>Conformance</title><script type="module" src="/page.js"></script>'

/** Every response forbids `eval` and inline code, so each case also shows that the store needs neither. */
const STRICT_POLICY = "default-src 'none'; script-src 'self'; worker-src 'self'"
const PAGE_POLICIES = new Map([
  ['/no-workers', "script-src 'self'; worker-src 'none'"],
  ['/store.worker.js?wasm', "script-src 'self' 'wasm-unsafe-eval'"],
  ['/orders.worker.js', "default-src 'none'; script-src 'self'; connect-src 'self'"],
  ['/lax', "script-src 'self' 'wasm-unsafe-eval'"],
])

const BAD_SCRIPTS = {
  '/syntax-error.js': 'const = 1',
  '/throws.js': 'throw new Error("no database")',
  '/idle.js': '',
  '/future.js': 'onmessage = () => postMessage({ sidesaga: 999, page: 0, body: [] })',
}

export type Build = 'development' | 'production'

async function bundle(kind: Build): Promise<[path: string, code: string][]> {
  const root = join(import.meta.dirname, 'site')
  const entry = ['page.ts', 'store.worker.ts', 'late.worker.ts', 'orders.worker.ts']
  const built = await build({
    root,
    configFile: false,
    logLevel: 'warn',
    resolve: { conditions: [kind] },
    define: { 'process.env.NODE_ENV': JSON.stringify(kind) },
    build: { write: false, minify: kind === 'production', lib: { entry, formats: ['es'] } },
  })
  return (built as Rollup.RollupOutput[])[0].output.flatMap((file) =>
    file.type === 'chunk' ? [[`/${file.fileName}`, file.code]] : [],
  )
}

/** Serves the site on a free port. An unknown script is missing, and any other path is the page. */
export async function serveSite(kind: Build): Promise<{ origin: string; api: OrderApi; close(): void }> {
  const scripts = new Map([...(await bundle(kind)), ...Object.entries(BAD_SCRIPTS)])
  const api = new OrderApi()
  const server = createServer((request, response) => {
    const { url = '' } = request
    if (url === '/orders') return void api.handle(request, response)
    const script = scripts.get(url.split('?')[0])
    response.writeHead(script === undefined && url.endsWith('.js') ? 404 : 200, {
      'content-type': script === undefined ? 'text/html' : 'text/javascript',
      'content-security-policy': PAGE_POLICIES.get(url) ?? STRICT_POLICY,
      ...(url === '/clear-site-data' && { 'clear-site-data': '"storage"' }),
    })
    response.end(script ?? HTML)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return {
    origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    api,
    close: () => server.close().closeAllConnections(),
  }
}
