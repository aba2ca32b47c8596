import { cpSync } from 'node:fs'
import { join, posix } from 'node:path'
import { edit } from '../projects.ts'
import { packageEntries, readManifest } from '../repository.ts'
import { serveFiles, type Toolchain } from './servers.ts'

const imports: Record<string, string> = {
  ...Object.fromEntries(
    packageEntries.map(({ specifier, folder, script }) => [
      specifier,
      posix.join('/vendor', readManifest(folder).name, script),
    ]),
  ),
  preact: '/vendor/preact/dist/preact.mjs',
  'preact/hooks': '/vendor/preact/hooks/dist/hooks.mjs',
}

/** Import maps do not reach workers, so a worker's modules must name each other by URL. */
function importByUrl(file: string): void {
  edit(file, (text) => text.replace(/(?<=from ['"])[^'"]+/g, (specifier) => imports[specifier] ?? specifier))
}

/** Serves the installed files as they are. */
export const noBundler: Toolchain = {
  name: 'no bundler',
  production: false,
  serve(project, app) {
    for (const name of ['sidesaga', '@sidesaga/preact', 'preact']) {
      cpSync(join(project, 'node_modules', name), join(app, 'vendor', name), { recursive: true })
    }
    importByUrl(join(app, 'worker.js'))
    const importMap = `<script type="importmap">${JSON.stringify({ imports })}</script>`
    edit(join(app, 'index.html'), (html) => html.replace('</head>', `${importMap}</head>`))
    return serveFiles(app)
  },
}
