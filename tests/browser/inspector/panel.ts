import { rm } from 'node:fs/promises'
import { join } from 'node:path'
import { expect, type Page } from '@playwright/test'
import { makeScratchFolder, serve, test as base } from '../examples/site.ts'

/** The examples' `test`, for the page in ./site. That has a strict Content-Security-Policy. */
export const test = base.extend({
  site: [
    async ({ mode }, use) => {
      const scratch = await makeScratchFolder()
      const server = await serve(join(import.meta.dirname, 'site'), mode, scratch)
      await use(server.url)
      await server.close()
      await rm(scratch, { recursive: true })
    },
    { scope: 'worker' },
  ],
})

export const panelOf = (page: Page) => page.getByRole('region', { name: 'sidesaga inspector' })
export const tabOf = (page: Page, name: string) => panelOf(page).getByRole('tab', { name })
export const rowsOf = (page: Page) => panelOf(page).getByRole('rowgroup').getByRole('row')
export const detailsOf = (page: Page) => panelOf(page).getByRole('complementary')

/** Opens the page and its panel, and waits until the worker reports. */
export async function open(page: Page, tab = 'Timeline', path = '/') {
  await page.goto(path)
  await page.getByRole('button', { name: 'Open' }).click()
  await expect(tabOf(page, 'Sagas')).not.toHaveText('Sagas 0')
  await tabOf(page, tab).click()
}
