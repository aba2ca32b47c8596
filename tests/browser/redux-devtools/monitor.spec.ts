import { rm } from 'node:fs/promises'
import { join } from 'node:path'
import { expect, test, type Page } from '@playwright/test'
import type { Store } from 'sidesaga'
import { makeScratchFolder, serve } from '../examples/site.ts'

declare const store: Store

async function press(page: Page, line: string, button: 'Jump' | 'Skip'): Promise<void> {
  const row = page.getByTestId('actionListRows').locator('[data-id]').filter({ hasText: line })
  await row.hover()
  await row.getByText(button).click()
}

test('Jump in the real monitor restores that line’s state, whatever the extension’s options hide', async ({
  page,
}) => {
  const scratch = await makeScratchFolder()
  const server = await serve(join(import.meta.dirname, 'site'), 'development', scratch)
  const log = () => page.evaluate(() => store.query('log'))
  try {
    await page.goto(server.url)
    await page.evaluate(async () => {
      await store.dispatch('tick', 1)
      await store.dispatch('add', 20)
      await store.dispatch('tick', 300)
    })
    const count = page.locator('#state')
    await expect(count).toHaveText('321')

    await press(page, 'add', 'Jump')
    await expect(count).toHaveText('21')
    expect(await log()).toEqual([1, 20])

    await press(page, 'add', 'Skip')
    await expect(page.getByText('would have to run again')).toBeVisible()
    expect(await log()).toEqual([1, 20])
  } finally {
    await server.close()
    await rm(scratch, { recursive: true })
  }
})
