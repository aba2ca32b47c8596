import { expect } from '@playwright/test'
import { panelOf, rowsOf, tabOf } from '../inspector/panel.ts'
import { test } from './site.ts'

test('the cities can be searched while the inspector shows their state', async ({ page }) => {
  await page.goto('/cities/')
  const button = page.getByRole('navigation').getByRole('button', { name: 'Inspector' })
  await button.click()
  await tabOf(page, 'State').click()
  const main = page.getByRole('main')
  await main.getByRole('searchbox').fill('reykjavik iceland')
  await expect(main.getByRole('rowgroup').getByRole('row')).toHaveText([/Reykjavík/])
  await expect(rowsOf(page)).toContainText(['"reykjavik iceland"'])
  await button.click()
  await expect(panelOf(page)).toBeHidden()
})
