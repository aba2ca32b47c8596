import { expect } from '@playwright/test'
import { detailsOf, open, panelOf, rowsOf, tabOf, test } from './panel.ts'

const [LIGHT, DARK] = ['rgb(255, 255, 255)', 'rgb(23, 24, 31)']

test('the keyboard alone opens, cancels, resizes and closes', async ({ page }) => {
  await page.goto('/')
  const outcome = page.evaluate(() => kit.store.dispatch('search', 'x').catch((error) => error.code))
  const press = async (...keys: string[]) => {
    for (const key of keys) await page.keyboard.press(key)
  }
  await press('Tab', 'Enter')
  await expect(tabOf(page, 'Timeline')).toBeFocused()
  await press('Shift+Tab', 'ArrowUp')
  await expect(panelOf(page)).toHaveCSS('height', '336px')
  await press('Tab', 'ArrowRight')
  await expect(rowsOf(page)).toHaveCount(4)

  await press('Tab', 'Tab', 'Tab', 'End', 'ArrowUp')
  await expect(detailsOf(page)).toContainText('race({found: call(poll), stop: take("release")})')
  await press('Delete')
  expect(await outcome).toBe('CANCELLED')
  await press('Escape')
  await expect(detailsOf(page)).toBeHidden()
  await press('Escape')
  await expect(panelOf(page)).toBeHidden()
  await expect(page.getByRole('button', { name: 'Open' })).toBeFocused()
})

test('it follows the scheme of the page, and no style passes either way', async ({ page }) => {
  await page.goto('/')
  const buttonStyle = () =>
    page.locator('body > button').evaluate((node) => JSON.stringify(getComputedStyle(node)))
  const before = await buttonStyle()
  await page.evaluate(() => void kit.inspector(kit.store))
  expect(await buttonStyle()).toBe(before)

  const panel = panelOf(page)
  await expect(panel).toHaveCSS('background-color', LIGHT)
  await page.emulateMedia({ colorScheme: 'dark' })
  await expect(panel).toHaveCSS('background-color', DARK)
  await page.evaluate(() => (document.body.style.background = 'ivory'))
  await expect(panel).toHaveCSS('background-color', LIGHT)
  await page.emulateMedia({ colorScheme: 'light' })
  await page.evaluate(() => (document.documentElement.style.colorScheme = 'dark'))
  await expect(panel).toHaveCSS('background-color', DARK)

  const box = await panel.boundingBox()
  await page.evaluate(() => {
    const sheet = new CSSStyleSheet()
    sheet.replaceSync(
      '* { letter-spacing: 9px !important } body > * { display: none !important; rotate: 5deg }',
    )
    document.adoptedStyleSheets = [sheet]
  })
  await expect(tabOf(page, 'State')).toHaveCSS('letter-spacing', 'normal')
  expect(await panel.boundingBox()).toEqual(box)
})

test('each store has one panel, and removing it leaves the page as it was', async ({ page }) => {
  await page.goto('/')
  const before = await page.content()
  const removers = await page.evaluateHandle(() => [kit.store, kit.store, kit.connect()].map(kit.inspector))
  await expect(panelOf(page)).toHaveCount(2)
  await expect(panelOf(page).last()).toHaveCSS('left', '640px')
  await removers.evaluate((all) => all.forEach((remove) => remove()))
  await expect(page.evaluate(() => kit.inspector({} as never))).rejects.toThrow('inspector() needs a store')
  expect(await page.content()).toBe(before)
})

test('it goes on with a restarted worker, and says when the store is closed', async ({ page }) => {
  await open(page)
  await page.evaluate(() => void kit.store.dispatch('search', 'lost'))
  await expect(rowsOf(page)).toHaveText([/under way/])
  await page.evaluate(() =>
    Promise.allSettled([kit.store.dispatch('crash'), kit.store.dispatch('work', 60_000, 0)]),
  )
  await expect(rowsOf(page).first()).toContainText('cancelled as the connection ended')
  await expect(tabOf(page, 'Sagas')).toHaveText('Sagas 2')
  await page.evaluate(() => kit.store.dispatch('add', 7))
  await tabOf(page, 'Commits').click()
  await expect(rowsOf(page).last()).toHaveText(/add.*count → 7.* ms/)

  await page.evaluate(() => kit.store.destroy())
  await expect(panelOf(page).getByRole('status')).toHaveText('The store is closed.')
})

test("under a shared worker, it shows and cancels another tab's dispatch", async ({ page, context }) => {
  await open(page, 'Timeline', '/?shared')
  const other = await context.newPage()
  await other.goto('/?shared')
  const outcome = other.evaluate(() => kit.store.dispatch('search', 'there').catch((error) => error.code))
  await page.bringToFront()
  await rowsOf(page).getByText('search').click()
  await expect(detailsOf(page)).toContainText('by another page')
  await detailsOf(page).getByRole('button', { name: 'Cancel search' }).click()
  expect(await outcome).toBe('CANCELLED')
})
