import { expect, type Page } from '@playwright/test'
import { detailsOf, panelOf, rowsOf, tabOf } from '../inspector/panel.ts'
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

async function cancelFromInspector(page: Page, action: string, args = ''): Promise<void> {
  await rowsOf(page).getByText(`${action}(${args}`).first().click()
  await detailsOf(page)
    .getByRole('button', { name: `Cancel ${action}` })
    .click()
}

test('a search that the inspector cancels says so, and can be tried again', async ({ page }) => {
  await page.goto('/search/')
  await page.getByRole('navigation').getByRole('button', { name: 'Inspector' }).click()
  await expect(panelOf(page)).toBeVisible()
  const main = page.getByRole('main')
  await main.getByLabel('Network').selectOption('silent')
  await main.getByRole('searchbox').fill('togo')
  await cancelFromInspector(page, 'search', '"togo"')
  await expect(main.getByRole('status')).toHaveText('You cancelled the search.')
  await expect(main.getByRole('button', { name: 'Try again' })).toBeVisible()
})

test('a download that the inspector cancels says so, and can be tried again', async ({ page, context }) => {
  await context.route(/\/cities\.json$/, () => {})
  await page.goto('/cities/')
  await page.getByRole('navigation').getByRole('button', { name: 'Inspector' }).click()
  await cancelFromInspector(page, 'load')
  const main = page.getByRole('main')
  await expect(main.getByRole('alert')).toContainText('The download was cancelled.')
  await context.unrouteAll({ behavior: 'ignoreErrors' })
  await main.getByRole('button', { name: 'Try again' }).click()
  await expect(main.getByRole('rowgroup').getByRole('row').first()).toBeVisible()
})
