import { rm } from 'node:fs/promises'
import { join } from 'node:path'
import { expect, test } from '@playwright/test'
import { compileModule } from 'svelte/compiler'
import { build, preview, type Plugin } from 'vite'
import { makeScratchFolder } from '../examples/site.ts'

const runes: Plugin = {
  name: 'runes',
  transform: (code, id) =>
    id.endsWith('.svelte.js') ? compileModule(code, { filename: id }).js.code : undefined,
}

let site: { url: string; close(): Promise<void> }

test.beforeAll(async () => {
  const outDir = await makeScratchFolder()
  const root = join(import.meta.dirname, 'site')
  const config = { root, configFile: false as const, logLevel: 'error' as const, plugins: [runes] }
  await build({ ...config, build: { outDir, emptyOutDir: true } })
  const server = await preview({ ...config, build: { outDir }, preview: { host: '127.0.0.1', port: 0 } })
  site = {
    url: server.resolvedUrls!.local[0],
    close: () => server.close().then(() => rm(outDir, { recursive: true })),
  }
})
test.afterAll(() => site.close())
test.beforeEach(({ page }) => page.goto(site.url))

for (const library of ['Vue', 'Svelte', 'Solid', 'MobX']) {
  test(`an object of ${library} crosses as the plain data that it held`, async ({ page }) => {
    const { sent, ...result } = await page.evaluate<{ sent: string }>(`sendAll('${library}')`)
    expect(sent).toContain('{"Map":[["ann",{"up":true}]]}')
    expect(result).toEqual({ isCloneable: false, seen: [sent] })
  })
}

test('the FormData of a form arrives as one, with its file', async ({ page }) => {
  const photo = { name: 'me.png', mimeType: 'image/png', buffer: Buffer.from('pixels') }
  await page.locator('[type=file]').setInputFiles(photo)
  await page.getByRole('button', { name: 'Save' }).click()
  await expect(page.getByRole('status')).toHaveText('true Report a b me.png image/png pixels')
})
