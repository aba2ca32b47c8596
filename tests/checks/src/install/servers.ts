import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, existsSync, readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { extname, join } from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import { run, tool } from '../commands.ts'
import { write } from '../projects.ts'

/** An app that is being served. */
export interface Site {
  url: string
  /** What the server has printed so far. */
  output?(): string
  close(): void
}

/** A way to serve an app with the tools of its project. Only Vite has a configuration, which is the plugin. */
export interface Toolchain {
  name: string
  production: boolean
  serve(project: string, app: string): Promise<Site>
}

const contentTypes: Record<string, string> = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.mjs': 'text/javascript',
}

export async function serveFiles(folder: string, headers: Record<string, string> = {}): Promise<Site> {
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url!, 'http://localhost')
    const file = join(folder, pathname === '/' ? 'index.html' : pathname)
    try {
      const content = readFileSync(file)
      response
        .writeHead(200, { ...headers, 'content-type': contentTypes[extname(file)] ?? 'text/plain' })
        .end(content)
    } catch {
      response.writeHead(404).end()
    }
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`, close: () => server.close() }
}

function addVitePlugin(project: string, app: string): void {
  const name = existsSync(join(project, 'node_modules/worker-store')) ? 'worker-store' : 'sidesaga'
  const isSvelte = readFileSync(join(app, 'main.js'), 'utf8').includes('svelte')
  const imports = [`import sidesaga from '${name}/vite'`]
  if (isSvelte) imports.push(`import { svelte } from '@sveltejs/vite-plugin-svelte'`)
  // With a cache of its own, each app meets Vite's first start.
  const config = `export default { plugins: [sidesaga()${isSvelte ? ', svelte()' : ''}], cacheDir: 'node_modules/.vite' }`
  write(join(app, 'vite.config.js'), `${imports.join('\n')}\n${config}\n`)
}

/** Starts a server, and gives its site once it has printed an address. */
export function startServer(cwd: string, command: string, ...args: string[]): Promise<Site> {
  return new Promise((resolve, reject) => {
    const server = spawn(command, args, { cwd })
    let output = ''
    function read(chunk: Buffer): void {
      output += stripVTControlCharacters(String(chunk))
      const origin = /http:\/\/127\.0\.0\.1:\d+(?=\D)/.exec(output)?.[0]
      if (origin) resolve({ url: `${origin}/`, output: () => output, close: () => server.kill() })
    }
    server.stdout.on('data', read)
    server.stderr.on('data', read)
    server.on('error', reject).on('close', () => reject(new Error(`${command} ended in ${cwd}:\n${output}`)))
  })
}

export const viteDev: Toolchain = {
  name: 'Vite in development',
  production: false,
  serve(project, app) {
    addVitePlugin(project, app)
    return startServer(app, tool(project, 'vite'), '--host', '127.0.0.1', '--port', '0')
  },
}

export const viteBuild: Toolchain = {
  name: 'Vite in production',
  production: true,
  async serve(project, app) {
    addVitePlugin(project, app)
    await run(app, tool(project, 'vite'), 'build', '--sourcemap')
    return serveFiles(join(app, 'dist'))
  },
}

export const webpack: Toolchain = {
  name: 'webpack 5',
  production: true,
  async serve(project, app) {
    // Minifying takes most of webpack's time, and Vite's build already proves minified code.
    const flags = ['--mode=production', '--devtool=source-map', '--no-optimization-minimize']
    await run(app, tool(project, 'webpack'), './main.js', ...flags)
    cpSync(join(app, 'index.html'), join(app, 'dist/index.html'))
    return serveFiles(join(app, 'dist'))
  },
}
