import { cp, rm, symlink, writeFile } from 'node:fs/promises'
import { basename, join } from 'node:path'
import { expect, test } from '@playwright/test'
import { examplesRoot, makeScratchFolder, serve } from './site.ts'

// The root saga holds a shared lock for as long as it lives, so the browser can list those that run.
const workerSource = (edit: number) => `
import { call, runStore, signal } from 'sidesaga/worker'

runStore({ add: (state) => ({ count: state.count + ${edit + 1} }) }, {
  *start() {
    const running = yield* signal()
    const ended = new Promise((resolve) => running.addEventListener('abort', resolve))
    yield* call(() => navigator.locks.request('edit ${edit}', { mode: 'shared' }, () => ended))
  },
})
`

async function listRootSagas() {
  const { held = [] } = await navigator.locks.query()
  return held.map(({ name }) => name).filter((name) => name?.startsWith('edit'))
}

test('editing a worker’s module three times leaves one worker and one root saga', async ({ page }) => {
  const scratch = await makeScratchFolder()
  const root = join(scratch, 'examples')
  const workerFile = join(root, 'counter-preact/worker.ts')
  await cp(examplesRoot, root, {
    recursive: true,
    filter: (path) => !['node_modules', 'dist', 'tsconfig.json'].includes(basename(path)),
  })
  await symlink(join(examplesRoot, 'node_modules'), join(root, 'node_modules'))
  await writeFile(workerFile, workerSource(0))
  const server = await serve(root, 'development', scratch, { watch: true })

  try {
    // The page connects to Vite, and then the worker, which can take edits from then on.
    const logs: string[] = []
    page.on('console', (message) => logs.push(message.text()))
    await page.goto(`${server.url}counter-preact/`)
    await expect.poll(() => logs.filter((text) => text === '[vite] connected.')).toHaveLength(2)
    const [worker] = page.workers()
    for (const edit of [0, 1, 2, 3]) {
      if (edit > 0) await writeFile(workerFile, workerSource(edit))
      await expect(async () => {
        expect(await page.evaluate(listRootSagas)).toEqual([`edit ${edit}`])
        expect(page.workers()).toHaveLength(1)
      }).toPass({ timeout: 30_000 })
    }
    await page.getByRole('main').getByRole('button').click()
    await expect(page.getByRole('main').getByRole('button')).toHaveText('Count: 4')
    expect(page.workers()[0]).toBe(worker)
  } finally {
    await server.close()
    await rm(scratch, { recursive: true })
  }
})
