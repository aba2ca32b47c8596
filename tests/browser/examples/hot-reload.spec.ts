import { cp, rm, symlink, writeFile } from 'node:fs/promises'
import { basename, join } from 'node:path'
import { expect, test } from '@playwright/test'
import { examplesRoot, makeScratchFolder, serve } from './site.ts'

// The root saga holds a shared lock for as long as it lives, so the browser can list those that run.
const workerSource = (edit: number) => `
import { call, runStore } from 'sidesaga/worker'

runStore({ add: (state) => ({ count: state.count + ${edit + 1} }) }, {
  *start() {
    yield* call(() => navigator.locks.request('edit ${edit}', { mode: 'shared' }, () => new Promise(() => {})))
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
    await page.goto(`${server.url}counter-preact/`)
    for (const edit of [0, 1, 2, 3]) {
      if (edit > 0) await writeFile(workerFile, workerSource(edit))
      await expect(async () => {
        expect(await page.evaluate(listRootSagas)).toEqual([`edit ${edit}`])
        expect(page.workers()).toHaveLength(1)
      }).toPass({ timeout: 30_000 })
    }
    await page.getByRole('main').getByRole('button').click()
    await expect(page.getByRole('main').getByRole('button')).toHaveText('Count: 4')
  } finally {
    await server.close()
    await rm(scratch, { recursive: true })
  }
})
