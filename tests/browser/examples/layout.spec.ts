import { expect } from '@playwright/test'
import { test, workerUrl } from './site.ts'

test('the front page leads to cities, which links to examples that all fit a phone', async ({
  page,
  mode,
}) => {
  await page.setViewportSize({ width: 360, height: 740 })
  await page.goto('/')
  await expect(page).toHaveURL('/cities/')
  const links = page.getByRole('navigation', { name: 'Examples' }).getByRole('link')
  await expect(links).toHaveCount(6)

  for (const label of await links.allTextContents()) {
    await links.getByText(label, { exact: true }).click()
    await expect(page.getByRole('heading', { level: 1 })).toHaveText(
      label === 'Counters' ? 'Preact counter' : label,
    )
    await expect(links.and(page.locator('[aria-current]'))).toHaveText(label)
    await expect(page.getByRole('main').getByRole('button').first()).toBeVisible()
    await expect(page.getByRole('button', { name: 'Inspector' })).toHaveCount(mode === 'development' ? 1 : 0)
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360)
  }
})

test('the colours follow the dark mode setting', async ({ page }) => {
  await page.goto('/counter-vanilla/')
  await expect(page.locator('html')).toHaveCSS('background-color', 'rgb(245, 245, 250)')
  await page.emulateMedia({ colorScheme: 'dark' })
  await expect(page.locator('html')).toHaveCSS('background-color', 'rgb(17, 18, 24)')
})

for (const example of ['cities', 'search', 'queens']) {
  test(`${example} says so when its worker does not load`, async ({ page, context }) => {
    await context.route(workerUrl, (route) => route.fulfill({ status: 404 }))
    await page.goto(`/${example}/`)
    await expect(page.getByRole('alert')).toContainText(/worker/i)
    await expect(page.getByText(/Starting…|Counting…/)).toBeHidden()
  })
}
