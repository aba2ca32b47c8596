import { expect } from '@playwright/test'
import { detailsOf, open, panelOf, rowsOf, tabOf, test } from './panel.ts'

test('Escape closes the details first, wherever the focus is', async ({ page }) => {
  await open(page)
  await page.evaluate(() => kit.store.dispatch('add', 1))
  await rowsOf(page).first().click()
  await tabOf(page, 'Timeline').press('Escape')
  await expect(detailsOf(page)).toBeHidden()
  await expect(panelOf(page)).toBeVisible()
})

test('a filter finds a line of the state that is closed', async ({ page }) => {
  await open(page, 'State')
  await panelOf(page).getByRole('searchbox').fill('24999')
  await expect(rowsOf(page).last()).toContainText('24999')
})

test('an action that floods the timeline can be hidden', async ({ page }) => {
  await open(page)
  await page.evaluate(() => kit.store.dispatch('add', 1))
  await rowsOf(page).first().click()
  await detailsOf(page).getByRole('button', { name: 'Hide' }).click()
  await page.evaluate(() => Promise.all([kit.store.dispatch('add', 1), kit.store.dispatch('write', 'x')]))
  await expect(rowsOf(page)).toHaveText([/write/])
})

test('Cancel is within reach on a phone', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 800 })
  await open(page, 'Sagas')
  await page.evaluate(() => void kit.store.dispatch('search', 'long text '.repeat(20)).catch(() => {}))
  await expect(panelOf(page).getByRole('button', { name: 'Cancel search' })).toBeInViewport({ ratio: 1 })
})

test('a worker that is busy is said to be', async ({ page }) => {
  await open(page)
  const work = page.evaluate(() => kit.store.dispatch('work', 0, 4000))
  await expect(panelOf(page).getByRole('status')).toContainText('busy')
  await work
  await expect(panelOf(page).getByRole('status')).toBeHidden()
})
