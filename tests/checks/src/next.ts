// Builds the Next.js recipe of docs/guide/server-rendering.md with Turbopack, and uses the site in a browser.
import assert from 'node:assert/strict'
import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { test } from 'node:test'
import { chromium, expect } from '@playwright/test'
import { chromiumArgs, findBrowser } from '../../browser/browsers.ts'
import { run, tool } from './commands.ts'
import { blocksOf } from './docs/code.ts'
import { startServer } from './install/servers.ts'
import { visit } from './install/visits.ts'
import { createProject, pack, write } from './projects.ts'
import { pinned } from './repository.ts'

const NEXT = 'next@16.5.3'
const RECIPE = ['app.ts', 'store.worker.ts', 'page.tsx', 'app/page.tsx', 'app/client.tsx']
const LAYOUT = `export default function Layout({ children }: { children: React.ReactNode }) {
  return <html><head><link rel="icon" href="data:," /></head><body>{children}</body></html>
}`

process.env.NEXT_TELEMETRY_DISABLED = '1'

const project = await createProject('next', [
  NEXT,
  ...(await pack()),
  ...pinned('react', 'react-dom', 'typescript', '@types/react', '@types/node'),
])
const next = tool(project, 'next')

const blocks = blocksOf('docs/guide/server-rendering.md')
// The manual names the bindings as the git package does, and this project has the tarballs.
for (const file of RECIPE)
  write(
    join(project, file),
    blocks.find(({ name }) => name === file)!.code.replace("'sidesaga/react'", "'@sidesaga/react'"),
  )
write(join(project, 'app/layout.tsx'), LAYOUT)
const compilerOptions = { strict: true, noEmit: true, allowImportingTsExtensions: true }
write(join(project, 'tsconfig.json'), JSON.stringify({ compilerOptions }))

// Without these, a build fails unless Turbopack takes dist/production for the server, the page and the worker.
for (const entry of ['index', 'inline', 'worker', 'bindings']) {
  rmSync(join(project, `node_modules/sidesaga/dist/${entry}.js`))
}

for (const cacheComponents of [true, false]) {
  await test(`the recipe builds and runs ${cacheComponents ? 'with' : 'without'} cacheComponents`, async () => {
    write(join(project, 'next.config.js'), `export default ${JSON.stringify({ cacheComponents })}\n`)
    assert.match(await run(project, next, 'build'), /Turbopack/)

    await using browser = await chromium.launch({
      executablePath: findBrowser('chromium'),
      args: chromiumArgs,
    })
    const site = await startServer(project, next, 'start', '--hostname', '127.0.0.1', '--port', '0')
    await visit(browser, site, async (page) => {
      assert.match(await (await fetch(site.url)).text(), /<button>Ada: 0</)
      // The worker starts as the page hydrates. A click before that would be lost.
      await expect.poll(() => page.workers().length, { timeout: 30_000 }).toBe(1)
      await page.getByRole('button', { name: 'Ada: 0' }).click()
      await page.getByRole('button', { name: 'Ada: 1' }).waitFor()
    })
  })
}
