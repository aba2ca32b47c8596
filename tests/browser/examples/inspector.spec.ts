import { expect } from '@playwright/test'
import { panelOf, rowsOf, tabOf } from '../inspector/panel.ts'
import { test } from './site.ts'

test('each example has a button for the inspector, in development only', async ({ page, mode }) => {
  await page.goto('/counter-vanilla/')
  const button = page.getByRole('navigation').getByRole('button', { name: 'Inspector' })
  if (mode === 'production') {
    await expect(page.getByRole('button')).toHaveText(['Count: 0'])
    return
  }
  const links = page.getByRole('navigation').getByRole('link')
  for (const path of await links.evaluateAll((all) => all.map((link) => link.getAttribute('href')!))) {
    await page.goto(path)
    await button.click()
    await tabOf(page, 'State').click()
    await expect(rowsOf(page).first()).toBeVisible()
    if (path === '/cities/') {
      await page.getByRole('main').getByRole('searchbox').fill('reykjavik iceland')
      await expect(page.getByRole('main').getByRole('rowgroup').getByRole('row')).toHaveText([/Reykjavík/])
      await expect(rowsOf(page)).toContainText(['"reykjavik iceland"'])
    }
    await button.click()
    await expect(panelOf(page)).toBeHidden()
  }
})
