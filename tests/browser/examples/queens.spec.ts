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

test('a click ends a long count, and one on a board that has gone changes nothing', async ({ page }) => {
  await page.getByRole('button', { name: '15', exact: true }).click()
  const staleSquare = await page.getByLabel('Row 12, column 12').elementHandle()
  const counts = await page.getByRole('status').evaluateHandle((output) => {
    const texts: unknown[] = []
    new MutationObserver(() => texts.push(output.textContent)).observe(output, {
      subtree: true,
      childList: true,
      characterData: true,
    })
    return texts
  })
  // In one task, so that the second click lands on the old board.
  await page.getByRole('button', { name: '8', exact: true }).evaluate((eight: HTMLElement, square) => {
    eight.click()
    ;(square as HTMLElement).click()
  }, staleSquare)
  await expect(page.getByRole('status')).toHaveText('92 solutions')
  await expect(page.getByRole('group', { name: 'Board', exact: true }).getByRole('button')).toHaveCount(64)
  expect(await counts.jsonValue()).toEqual(['92 solutions'])
})
