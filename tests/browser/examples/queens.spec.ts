import { expect } from '@playwright/test'
import { test } from './site.ts'

test.beforeEach(async ({ page }) => {
  await page.goto('/queens/')
  await expect(page.getByRole('status')).toHaveText('92 solutions')
})

test('Redux actions place queens, and the count follows', async ({ page }) => {
  await page.getByLabel('Row 1, column 1').click()
  await expect(page.getByRole('status')).toHaveText('4 solutions')
  await expect(page.getByRole('group', { name: 'Board', exact: true }).getByText('♛')).toHaveCount(8)
  await page.getByLabel('Row 2, column 2').click()
  await expect(page.getByRole('status')).toHaveText('No solution')
  await page.getByRole('button', { name: 'Clear' }).click()
  await expect(page.getByRole('status')).toHaveText('92 solutions')
})

test('the animation keeps moving during a long count', async ({ page }) => {
  const anglesWhileCounting = await page.locator('.orbit g').evaluateHandle((dial) => {
    const angles = new Set()
    new MutationObserver(() => {
      if (document.querySelector('output')?.value === 'Counting…') angles.add(dial.getAttribute('transform'))
    }).observe(dial, { attributes: true })
    return angles
  })
  await page.getByRole('button', { name: '15', exact: true }).click()
  await expect(page.getByRole('status')).toHaveText('2,279,184 solutions')
  // A count on the page's thread would allow a frame before it and a frame after.
  expect(await anglesWhileCounting.evaluate((angles) => angles.size)).toBeGreaterThan(5)
})
