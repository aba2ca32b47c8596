import { expect, type Page } from '@playwright/test'
import { test } from './site.ts'

const API = '/api/tracker'
const CHANGES = `**${API}/changes`
/** The newest four issues start out in Up next. The fourth from the top has no assignee, so it cannot be ticked. */
const [A, B, C, UNASSIGNED] = [100_000, 99_999, 99_998, 99_997]

const region = (page: Page, name: string) => page.getByRole('region', { name })
const rows = (page: Page) => region(page, 'Issues').getByRole('listitem')
const upNext = (page: Page) => region(page, 'Up next').getByRole('listitem')
const status = (page: Page) => region(page, 'Server').getByRole('status')
const box = (page: Page, number: number) => page.getByLabel(`Done: #${number}`)
const opener = (page: Page, number: number) => page.getByRole('button', { name: `#${number} ·` })
const title = (page: Page) => page.getByRole('textbox', { name: 'Title' })
const cut = (page: Page) => page.getByLabel('Cut the connection')
const labelsOf = (numbers: number[]) => numbers.map((number) => new RegExp(`#${number}$`))
const expectSaved = (page: Page) => expect(status(page)).toHaveText('Up to date')

let firstVersion: number

/** The issues that have changed at the server, by number. */
async function onServer(page: Page): Promise<{ changes: number; [number: number]: { id: string } }> {
  const { issues, version } = await (await page.request.get(`${API}/issues?since=${firstVersion}`)).json()
  const byNumber = Object.fromEntries(issues.map((issue: { number: number }) => [issue.number, issue]))
  return { changes: version - firstVersion, ...byNumber }
}

async function open(page: Page) {
  await page.goto('/tracker/')
  await expectSaved(page)
  await expect(box(page, A)).toBeVisible()
  return page
}

test.beforeEach(async ({ request }) => {
  await request.delete(API)
  ;({ version: firstVersion } = await (await request.get(`${API}/issues?since=1e15`)).json())
})

test('the list scrolls, is searched by words, and has live counts', async ({ page }) => {
  await open(page)
  await expect(page.getByText('100,000 issues', { exact: true })).toBeVisible()
  await page.locator('.scroller').evaluate((scroller) => scroller.scrollTo(0, 1e9))
  await expect(rows(page).last()).toContainText(/#1 · .* · Team /)
  await expect(rows(page).last()).toBeInViewport()

  await page.getByLabel('Search', { exact: true }).fill('coupon  dark')
  await page.getByLabel('Show').selectOption('Open')
  await expect(rows(page).locator('.title')).toHaveText(Array(40).fill(/coupon.*dark/))
  await expect(region(page, 'Issues').getByRole('checkbox', { checked: true })).toHaveCount(0)
  const billing = region(page, 'Counts').getByRole('row', { name: 'Billing' }).getByRole('cell')
  const counts = async () => (await billing.allTextContents()).slice(1).map((text) => +text.replace(',', ''))
  const [waiting, done] = await counts()

  const assigned = rows(page).filter({ hasText: 'Team' }).first().getByRole('checkbox')
  const label = await assigned.getAttribute('aria-label')
  await assigned.dblclick({ delay: 100 })
  await expect(page.getByLabel(label!)).toBeHidden()
  await expectSaved(page)
  expect([await counts(), (await onServer(page)).changes]).toEqual([[waiting - 1, done + 1], 1])
  await expect(region(page, 'Issues').locator('input:focus')).toHaveCount(1)
})

test('changes made offline in two tabs outlive both, and reach the server once', async ({
  page,
  context,
}) => {
  await open(page)
  const other = await open(await context.newPage())
  await cut(page).check()
  await expect(status(other)).toHaveText('Offline')
  for (const number of [A, B]) await box(page, number).check()
  await box(other, C).check()
  await other.getByRole('button', { name: 'New issue' }).click()
  await title(other).fill('Made offline')
  await other.keyboard.press('Enter')
  await rows(other).first().getByText('Made offline').click()
  await title(other).fill('Renamed offline')
  await other.getByLabel('Your comment').fill('First!')
  await other.keyboard.press('Enter')
  await expect(region(other, 'Comments')).toContainText(/First! · waiting.*could not be loaded/)
  await other.getByRole('button', { name: 'Save' }).click()
  await expect(status(page)).toHaveText('Offline · 6 waiting')
  await other.close()
  await page.reload()

  await expect(rows(page).first()).toContainText('Renamed offlineNew')
  for (const number of [A, B, C]) await expect(box(page, number)).toBeChecked()
  await cut(page).uncheck()
  await expectSaved(page)
  const done = { done: true }
  expect(await onServer(page)).toMatchObject({ changes: 6, [A]: done, [B]: done, [C]: done })
  await opener(page, 100_001).getByText('Renamed offline').click()
  await expect(region(page, 'Comments').getByRole('listitem')).toHaveText('First!')
})

test('a second user sees changes and comments, and an editor sends only what was changed', async ({
  page,
  browser,
  baseURL,
}) => {
  await open(page)
  await using theirs = await browser.newContext({ baseURL })
  const other = await open(await theirs.newPage())
  await opener(page, A).click()
  await title(page).fill('My title')
  await opener(other, A).click()
  await other.getByLabel('Your comment').fill('Hello')
  await other.keyboard.press('Enter')
  await other.getByLabel('Description').fill('Their description')
  await other.getByRole('button', { name: 'Save' }).click()
  await expect(region(page, 'Comments').getByRole('listitem')).toHaveText('Hello')
  await expect(page.getByLabel('Description')).toHaveValue('Their description')

  page.once('dialog', (question) => void question.dismiss())
  await title(page).press('Escape')
  const sent = page.context().waitForEvent('request', (request) => request.method() === 'POST')
  await title(page).press('Enter')
  expect((await sent).postDataJSON().args[1]).toEqual({ title: 'My title' })
  await expect(opener(page, A)).toBeFocused()
  await expect(rows(other).first()).toContainText('My title')
})

test('undo and redo by keyboard send one change each, and survive those of others', async ({ page }) => {
  await open(page)
  await box(page, A).press('Space')
  await page.keyboard.press('ArrowDown')
  await expect(box(page, B)).toBeFocused()
  await page.getByLabel(`Move up: #${A}`).press('Enter')
  await expect(upNext(page)).toHaveText(labelsOf([UNASSIGNED, C, A, B]))
  await upNext(page).last().dragTo(upNext(page).first())
  await expect(upNext(page)).toHaveText(labelsOf([B, UNASSIGNED, C, A]))
  await page.getByLabel(`Remove: #${B}`).dblclick({ delay: 100 })
  await expect(upNext(page)).toHaveText(labelsOf([UNASSIGNED, C, A]))
  await expect(page.getByLabel(`Remove: #${UNASSIGNED}`)).toBeFocused()
  await expectSaved(page)

  const { id } = (await onServer(page))[A]
  const data = { action: 'edit', args: [id, { title: 'Theirs' }] }
  await page.request.post(`${API}/changes`, { data, headers: { 'idempotency-key': 'theirs' } })
  await expect(rows(page).first()).toContainText('Theirs')
  for (let step = 0; step < 4; step++) await page.keyboard.press('Control+z')
  await expect(box(page, A)).not.toBeChecked()
  await expect(upNext(page)).toHaveText(labelsOf([UNASSIGNED, C, B, A]))
  await page.keyboard.press('Control+Shift+z')
  await expect(box(page, A)).toBeChecked()
  await expectSaved(page)
  expect(await onServer(page)).toMatchObject({ changes: 10, [A]: { title: 'Theirs', done: true } })
})

test('a refusal shows in the editor and after a reload, until it is retried', async ({ page, context }) => {
  await open(page)
  let release = () => {}
  const released = new Promise<void>((resolve) => (release = resolve))
  await context.route(CHANGES, (route) => released.then(() => route.continue()))
  await box(page, UNASSIGNED).check()
  await opener(page, UNASSIGNED).click()
  release()
  const refusal = page.getByRole('list', { name: 'Refused' })
  await expect(page.getByRole('dialog').locator(refusal)).toContainText('needs an assignee')
  await page.getByLabel('Assignee').selectOption('Team Wren')
  await page.getByRole('button', { name: 'Save' }).click()
  await expect(status(page)).toHaveText('1 refused')

  await page.reload()
  await expect(box(page, UNASSIGNED)).not.toBeChecked()
  await refusal.getByRole('button', { name: 'Retry' }).dblclick()
  await expect(box(page, UNASSIGNED)).toBeChecked()
  await expectSaved(page)
  expect(await onServer(page)).toMatchObject({ changes: 2, [UNASSIGNED]: { assignee: 'wren', done: true } })
})

test('a first load that fails, a request that hangs and an answer that is lost are told, and pass', async ({
  page,
  context,
}) => {
  await context.route(`**${API}/stream*`, (route) => route.abort())
  await page.goto('/tracker/')
  await expect(page.getByRole('alert')).toContainText('could not be loaded')
  await context.unrouteAll()
  await expectSaved(page)

  let isHanging = false
  await context.route(CHANGES, () => void (isHanging = true))
  await box(page, A).check()
  await expect.poll(() => isHanging).toBe(true)
  await expect(status(page)).toHaveText('Saving 1…')
  await context.route(CHANGES, (route) => route.fetch().then(() => route.fulfill({ status: 502 })))
  await box(page, B).check()
  const waiting = page.getByRole('list', { name: 'Waiting' }).getByRole('listitem')
  await expect(waiting.last()).toContainText('answered 502')
  await waiting.first().getByLabel('Discard').click()
  await expect(box(page, A)).not.toBeChecked()
  await context.unrouteAll({ behavior: 'ignoreErrors' })
  await expectSaved(page)
  expect(await onServer(page)).toMatchObject({ [B]: { done: true, version: firstVersion + 1 } })
})

test('one stream serves all tabs and passes on, and text fits a phone', async ({ page, context }) => {
  let streams = 0
  context.on('request', (request) => request.url().includes('/stream') && streams++)
  await open(page)
  const other = await context.newPage()
  await other.setViewportSize({ width: 390, height: 800 })
  await open(other)
  const isCutOff = (row: HTMLElement) =>
    row.scrollHeight > row.clientHeight || row.scrollWidth > row.clientWidth
  for (const row of await rows(other).all()) expect(await row.evaluate(isCutOff)).toBe(false)

  const counts = region(other, 'Counts')
  const expectChange = async () => expect(counts).not.toHaveText((await counts.textContent())!)
  await other.getByLabel('Simulate activity').click()
  await expectChange()
  expect(streams).toBe(1)
  await page.close()
  await expect.poll(() => streams).toBe(2)
  await expectChange()
})
