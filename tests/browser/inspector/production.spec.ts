import { expect } from '@playwright/test'
import { panelOf, test } from './panel.ts'

test.use({ mode: 'production' })

test('a production worker has no code for the inspector, and the panel says so', async ({
  page,
  request,
}) => {
  const started = page.waitForEvent('worker')
  await page.goto('/')
  await page.getByRole('button', { name: 'Open' }).click()
  await expect(panelOf(page).getByRole('status')).toContainText('This is a production build')
  await page.evaluate(() => kit.store.dispatch('add', 2))
  expect(await page.evaluate(() => kit.store.getState().count)).toBe(2)

  const source = await (await request.get((await started).url())).text()
  expect(source).toContain('sidesaga')
  expect(source).not.toMatch(/tracer|inspector|by its page/i)
})
