import { expect, type Page } from '@playwright/test'
import { test } from './site.ts'

const API = '/api/tracker'
const isApi = (url: URL) => url.pathname === API

const rows = (page: Page) => page.getByRole('region', { name: 'Issues' }).getByRole('listitem')
const upNext = (page: Page) => page.getByRole('region', { name: 'Up next' }).getByRole('listitem')
const status = (page: Page) => page.getByRole('region', { name: 'Server' }).getByRole('status')
const box = (page: Page, id: number) => page.getByLabel(`Done: #${id}`)
const labelsOf = (ids: number[]) => ids.map((id) => new RegExp(`#${id}$`))

const onServer = async (page: Page) => (await page.request.get(API)).json()

async function open(page: Page) {
  await page.goto('/tracker/')
  await expect(status(page)).toHaveText('Up to date')
  await page.getByLabel('Delay').selectOption('0 ms')
  return onServer(page)
}

/** Keeps every request from the server until the returned function is called. */
async function holdRequests(page: Page) {
  let release = () => {}
  const released = new Promise<void>((resolve) => (release = resolve))
  await page.context().route(isApi, (route) => released.then(() => route.continue()))
  return release
}

test.beforeEach(({ request }) => request.delete(API))

test('the list is filtered and sorted, and an edit moves its issue', async ({ page }) => {
  const { byId } = await open(page)
  await expect(page.getByText('20,000 issues · page 1')).toBeVisible()
  await page.getByLabel('Next page').click()
  await page.getByLabel('Search', { exact: true }).fill('toolbar')
  await page.getByLabel('Show').selectOption('Open')
  await page.getByLabel('Sort').selectOption('Title')
  const matches = Object.values<{ id: number; title: string; done: boolean }>(byId)
    .filter(({ title, done }) => title.includes('toolbar') && !done)
    .sort((a, b) => a.title.localeCompare(b.title, 'en'))
  await expect(page.getByText(`${matches.length} issues · page 1`)).toBeVisible()
  await expect(rows(page)).toContainText(matches.slice(0, 12).map(({ id }) => `#${id} `))

  const opener = page.getByRole('button', { name: `#${matches[5].id} ·` })
  await opener.press('Enter')
  await page.getByRole('textbox', { name: 'Title' }).clear()
  await page.keyboard.press('Enter')
  await expect(page.getByRole('dialog').getByRole('alert')).toHaveText('An issue needs a title.')
  await page.keyboard.type('A toolbar')
  await page.keyboard.press('Enter')
  await expect(rows(page).first()).toContainText(`A toolbar#${matches[5].id} `)
  await expect(opener).toBeFocused()
  expect(await page.getByRole('alert').count()).toBe(0)
  expect((await onServer(page)).byId[matches[5].id].title).toBe('A toolbar')
})

test('ticks and moves show before the server answers, and go back when it refuses', async ({ page }) => {
  const before = await open(page)
  const [a, b, c, d] = before.upNext
  await page.getByLabel('Fail every request').check()
  const release = await holdRequests(page)
  await box(page, d).check()
  await page.getByLabel(`Move down: #${a}`).press('Enter')
  await page.keyboard.press('Enter')
  await expect(upNext(page)).toHaveText(labelsOf([b, c, a, d]))
  await upNext(page).last().dragTo(upNext(page).first())
  await expect(upNext(page)).toHaveText(labelsOf([d, b, c, a]))
  await expect(status(page)).toHaveText('Saving 4…')
  await expect(box(page, d)).toBeChecked()

  release()
  await expect(upNext(page)).toHaveText(labelsOf(before.upNext))
  await expect(box(page, d)).not.toBeChecked()
  await expect(page.getByRole('alert')).toContainText('not saved')
  await expect(status(page)).toHaveText('Up to date')
  await expect(page.getByRole('button', { name: 'Undo' })).toBeDisabled()
})

test('undo and redo by keyboard keep their place among changes, and reach the server', async ({ page }) => {
  const [a, b, c, d] = (await open(page)).upNext
  async function expectOnBothSides(done: number[], order: number[]) {
    await expect(upNext(page)).toHaveText(labelsOf(order))
    for (const id of order) await expect(box(page, id)).toBeChecked({ checked: done.includes(id) })
    await expect(status(page)).toHaveText('Up to date')
    const saved = await onServer(page)
    expect([order.filter((id) => saved.byId[id].done), saved.upNext]).toEqual([done, order])
  }

  const release = await holdRequests(page)
  await box(page, d).press('Space')
  await page.keyboard.press('Control+z')
  await page.keyboard.press('ArrowDown')
  await expect(box(page, c)).toBeFocused()
  await page.keyboard.press('Space')
  await page.getByLabel(`Move up: #${b}`).press('Enter')
  release()
  await expectOnBothSides([c], [b, a, c, d])

  await page.keyboard.press('Control+z')
  await page.keyboard.press('Control+z')
  await expectOnBothSides([], [a, b, c, d])
  await page.keyboard.press('Control+Shift+z')
  await expectOnBothSides([c], [a, b, c, d])

  await page.getByLabel('Fail every request').check()
  await page.keyboard.press('Control+z')
  await expect(page.getByRole('alert')).toContainText('not saved')
  await expectOnBothSides([c], [a, b, c, d])
})

test('another tab follows, and storage has the issues but no passing status', async ({ page, context }) => {
  const [a, b] = (await open(page)).upNext
  const other = await context.newPage()
  await open(other)
  await box(page, a).check()
  await expect(box(other, a)).toBeChecked()

  await holdRequests(page)
  await box(page, b).check()
  await expect(status(page)).toHaveText('Saving 1…')
  await page.reload()
  await expect(box(page, a)).toBeChecked()
  await expect(box(page, b)).not.toBeChecked()
  await expect(status(page)).toHaveText('Loading…')
  await expect(page.getByRole('alert')).toBeHidden()
})
