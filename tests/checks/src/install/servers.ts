import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { extname, join } from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import { run, tool } from '../commands.ts'

/** An app that is being served. */
export interface Site {
  url: string
  /** Whether the server has reloaded its pages, as Vite does once on finding the imports of a worker. */
  hasReloaded?(): boolean
  close(): void
}

/** A way to serve an app with the tools of its project, none of which is given a configuration file. */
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

export async function serveFiles(folder: string): Promise<Site> {
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url!, 'http://localhost')
    const file = join(folder, pathname === '/' ? 'index.html' : pathname)
    try {
      response.setHeader('content-type', contentTypes[extname(file)] ?? 'text/plain').end(readFileSync(file))
    } catch {
      response.writeHead(404).end()
    }
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`, close: () => server.close() }
}

export const viteDev: Toolchain = {
  name: 'Vite in development',
  production: false,
  serve: (project, app) =>
    new Promise((resolve, reject) => {
      const vite = spawn(tool(project, 'vite'), ['--host', '127.0.0.1', '--port', '0'], { cwd: app })
      let output = ''
      function read(chunk: Buffer): void {
        output += stripVTControlCharacters(String(chunk))
        const url = /http:\/\/127\.0\.0\.1:\d+\//.exec(output)?.[0]
        if (url) resolve({ url, hasReloaded: () => output.includes('reloading'), close: () => vite.kill() })
      }
      vite.stdout.on('data', read)
      vite.stderr.on('data', read)
      vite.on('error', reject).on('close', () => reject(new Error(`Vite ended in ${app}:\n${output}`)))
    }),
}

export const viteBuild: Toolchain = {
  name: 'Vite in production',
  production: true,
  async serve(project, app) {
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
