import assert from 'node:assert/strict'
import { cpSync, mkdirSync, renameSync } from 'node:fs'
import { join } from 'node:path'
import { run, tool } from '../commands.ts'
import { blocksOf } from '../docs/code.ts'
import { edit, write } from '../projects.ts'
import { serveFiles, type Toolchain } from './servers.ts'

/** Starts the counter's worker with the code that the docs show. */
function useRecipe(app: string): void {
  const recipe = blocksOf('docs/reference/installation.md').find(({ name }) => name === 'start-worker.ts')
  assert(recipe, 'docs/reference/installation.md has no block named start-worker.ts.')
  write(join(app, recipe.name), recipe.code)
  renameSync(join(app, 'worker.js'), join(app, 'store.worker.ts'))
  edit(
    join(app, 'store.js'),
    (text) =>
      `import { startWorker } from './${recipe.name}'\n${text.replace(/\(\) => new Worker.*(?=\),)/, 'startWorker')}`,
  )
}

/** The page's own origin has nothing but its HTML. */
export const viteOnCdn: Toolchain = {
  name: 'Vite and a CDN',
  production: true,
  async serve(project, app) {
    useRecipe(app)
    const cdn = await serveFiles(join(app, 'dist'), { 'access-control-allow-origin': '*' })
    try {
      await run(app, tool(project, 'vite'), 'build', '--base', cdn.url)
      mkdirSync(join(app, 'origin'))
      cpSync(join(app, 'dist/index.html'), join(app, 'origin/index.html'))
      const origin = await serveFiles(join(app, 'origin'), {
        'content-security-policy': `script-src ${cdn.url}; worker-src blob: ${cdn.url}`,
      })
      return { url: origin.url, close: () => [origin, cdn].forEach((site) => site.close()) }
    } catch (error) {
      cdn.close()
      throw error
    }
  },
}
