import { expect, type Page } from '@playwright/test'
import { test, workerUrl } from './site.ts'
import { storeVersion1 } from './todos-version-1.ts'

const fields = (page: Page) => page.getByRole('textbox', { name: 'Todo', exact: true })

const expectTodos = (page: Page, texts: string[]) =>
  expect
    .poll(() => fields(page).evaluateAll((inputs: HTMLTextAreaElement[]) => inputs.map(({ value }) => value)))
    .toEqual(texts)

async function add(page: Page, text: string) {
  await page.getByLabel('New todo').fill(text)
  await page.keyboard.press('Enter')
  await expect(page.getByLabel(`Done: ${text}`)).toBeVisible()
}

async function reloadOnceSaved(page: Page) {
  await expect(page.getByRole('status')).toHaveText('Saved')
  await page.reload()
}

test('two tabs share every change, and one carries on when the other closes', async ({ page, context }) => {
  await page.goto('/todos/')
  await expect(page.getByText('Nothing to do yet.')).toBeVisible()
  await add(page, 'Buy milk')

  const other = await context.newPage()
  await other.goto('/todos/')
  await expectTodos(other, ['Buy milk'])
  await add(other, 'Call home')
  await fields(other).first().fill('Buy oat milk')
  await expectTodos(page, ['Buy oat milk', 'Call home'])
  await other.keyboard.press('Enter')
  await page.getByLabel('Done: Buy oat milk').click()
  await expect(other.getByLabel('Done: Buy oat milk')).toBeChecked()

  await page.close()
  await other.getByLabel('Remove: Buy oat milk').click()
  await expectTodos(other, ['Call home'])
})

test('todos outlast a reload, and the end of the shared worker', async ({ page, context }) => {
  await page.goto('/todos/')
  await add(page, 'Water the plants')
  await page.getByRole('checkbox').click()
  await expect(page.getByText('0 left')).toBeVisible()
  await reloadOnceSaved(page)
  await expectTodos(page, ['Water the plants'])

  // A shared worker may outlive a reload, but one of the tab's own can only read storage.
  await page.close()
  const later = await context.newPage()
  await later.addInitScript(() => Reflect.deleteProperty(window, 'SharedWorker'))
  await later.goto('/todos/')
  await expect(later.getByLabel('Done: Water the plants')).toBeChecked()
})

test('without SharedWorker, a dedicated worker stores the todos', async ({ page }) => {
  await page.addInitScript(() => Reflect.deleteProperty(window, 'SharedWorker'))
  await page.goto('/todos/')
  await expect(page.getByText('a worker of its own')).toBeVisible()
  expect(page.workers()).toHaveLength(1)
  await add(page, 'Fix the bike')
  await reloadOnceSaved(page)
  await expectTodos(page, ['Fix the bike'])
})

test('without SharedWorker, two tabs still share every change', async ({ page, context }) => {
  await context.addInitScript(() => Reflect.deleteProperty(window, 'SharedWorker'))
  const other = await context.newPage()
  await Promise.all([page.goto('/todos/'), other.goto('/todos/')])
  await add(page, 'Buy milk')
  await expectTodos(other, ['Buy milk'])
  await add(other, 'Call home')
  await expectTodos(page, ['Buy milk', 'Call home'])
  for (const tab of [page, other]) await expect(tab.getByRole('status')).toHaveText('Saved')
})

test('a tab offers a reload when a newer version has taken over', async ({ page, context }) => {
  await context.addInitScript(() => Reflect.deleteProperty(window, 'SharedWorker'))
  await page.goto('/todos/')
  await add(page, 'Keep me')
  await expect(page.getByRole('status')).toHaveText('Saved')

  await context.route(workerUrl, async (route) => {
    const response = await route.fetch()
    const body = (await response.text())
      .replace(/(?<=sidesaga-todos.,\s*version: ?)2/, '3')
      .replace(/keys: ?\[.todos.\]/, '$&, migrate: (old) => old')
    await route.fulfill({ response, body })
  })
  await (await context.newPage()).goto('/todos/')
  await expect(page.getByRole('alert')).toContainText('newer version')
  await page.getByRole('button', { name: 'Reload' }).click()
  await expect(page.getByRole('alert')).toBeHidden()
  await add(page, 'And me')
  await reloadOnceSaved(page)
  await expectTodos(page, ['Keep me', 'And me'])
})

test('keys typed mid-text while the worker is busy are all kept, with the caret in place', async ({
  page,
}) => {
  const caret = () => fields(page).evaluate((input: HTMLTextAreaElement) => input.selectionStart)
  await page.goto('/todos/')
  await add(page, 'Call  today')
  await page.getByRole('button', { name: 'Block the worker' }).click()
  await expect(page.getByRole('status')).toHaveText('Worker busy')

  await fields(page).focus()
  await fields(page).evaluate((input: HTMLTextAreaElement) => input.setSelectionRange(5, 5))
  await page.keyboard.type('0123456789', { delay: 5 })
  await expectTodos(page, ['Call 0123456789 today'])
  expect(await caret()).toBe(15)

  // The worker now echoes all ten edits.
  await page.keyboard.press('Enter')
  await expect(page.getByRole('status')).toHaveText('Saved')
  await expect(page.getByLabel('Done: Call 0123456789 today')).toBeVisible()
  await expectTodos(page, ['Call 0123456789 today'])
  expect(await caret()).toBe(15)
})

test('what is typed in a row outlasts a reload as soon as the page says so', async ({ page }) => {
  await page.addInitScript(() => Reflect.deleteProperty(window, 'SharedWorker'))
  await page.goto('/todos/')
  await add(page, 'Buy')
  await fields(page).press('End')
  await page.keyboard.type(' bread')
  await reloadOnceSaved(page)
  await expectTodos(page, ['Buy bread'])
})

test('while the worker is busy, every edit shows and is kept', async ({ page }) => {
  await page.addInitScript(() => Reflect.deleteProperty(window, 'SharedWorker'))
  await page.goto('/todos/')
  for (const text of ['One', 'Two', 'Three']) await add(page, text)
  await page.getByRole('button', { name: 'Block the worker' }).click()
  await expect(page.getByRole('status')).toHaveText('Worker busy')
  await fields(page).nth(0).fill('First')
  await fields(page).nth(1).fill('Second')
  await page.getByLabel('Done: First').check()
  await page.getByLabel('Done: First').uncheck()
  await page.getByLabel('Remove: Three').click()
  await add(page, 'Last')
  await expectTodos(page, ['First', 'Second', 'Last'])

  await reloadOnceSaved(page)
  await expectTodos(page, ['First', 'Second', 'Last'])
  await expect(page.getByText('3 left')).toBeVisible()
})

test('without SharedWorker, a busy tab and another edit different rows and lose nothing', async ({
  page,
  context,
}) => {
  await context.addInitScript(() => Reflect.deleteProperty(window, 'SharedWorker'))
  const other = await context.newPage()
  await Promise.all([page.goto('/todos/'), other.goto('/todos/')])
  for (const text of ['Mine', 'Yours']) await add(page, text)
  await expectTodos(other, ['Mine', 'Yours'])

  await page.getByRole('button', { name: 'Block the worker' }).click()
  await fields(page).first().fill('Still mine')
  await fields(other).last().fill('Still yours')
  await add(other, 'New')
  for (const tab of [page, other]) {
    await expectTodos(tab, ['Still mine', 'Still yours', 'New'])
    await expect(tab.getByRole('status')).toHaveText('Saved')
    await expect(tab.getByRole('alert')).toBeHidden()
  }
})

test('the array that version 1 stored opens, in its order', async ({ page, context }) => {
  await context.addInitScript(() => Reflect.deleteProperty(window, 'SharedWorker'))
  await page.route('/empty', (route) => route.fulfill({ contentType: 'text/html', body: '' }))
  await page.goto('/empty')
  await page.evaluate(storeVersion1)
  await page.goto('/todos/')
  await expectTodos(page, ['Water the plants', 'Buy milk', 'Call home'])
  await expect(page.getByLabel('Done: Buy milk')).toBeChecked()
  await add(page, 'Fix the bike')
  await reloadOnceSaved(page)
  await expectTodos(page, ['Water the plants', 'Buy milk', 'Call home', 'Fix the bike'])
})

test('a double click removes one row, and the focus moves on', async ({ page }) => {
  await page.goto('/todos/')
  for (const text of ['One', 'Two', 'Three']) await add(page, text)
  await page.getByLabel('Remove: One').dblclick()
  await expectTodos(page, ['Two', 'Three'])
  await page.getByLabel('Remove: Three').press('Enter')
  await expect(page.getByLabel('Done: Two')).toBeFocused()
  await page.getByLabel('Remove: Two').press('Enter')
  await expect(page.getByLabel('New todo')).toBeFocused()
})

test('at 390 px, a long todo wraps', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 700 })
  await page.goto('/todos/')
  await add(
    page,
    `Ask the landlord about the heating, and whether https://example.com/${'long'.repeat(12)} is right`,
  )
  await add(page, 'Buy milk')
  const hidden = (field: HTMLElement) => [
    field.scrollWidth - field.clientWidth,
    field.scrollHeight - field.clientHeight,
  ]
  expect(await fields(page).first().evaluate(hidden)).toEqual([0, 0])
  expect(await page.locator('html').evaluate(hidden)).toEqual([0, expect.any(Number)])
})

test('Escape discards an edit', async ({ page }) => {
  await page.goto('/todos/')
  await add(page, 'Keep me')
  await fields(page).fill('Lose me')
  await page.keyboard.press('Escape')
  await expectTodos(page, ['Keep me'])
})

test('missing storage is reported', async ({ page, context }) => {
  await page.addInitScript(() => Reflect.deleteProperty(window, 'SharedWorker'))
  await context.route(workerUrl, async (route) => {
    const response = await route.fetch()
    const withoutStorage = `Object.defineProperty(self, 'indexedDB', { value: undefined });`
    await route.fulfill({ response, body: withoutStorage + (await response.text()) })
  })
  await page.goto('/todos/')
  await expect(page.getByRole('alert')).toContainText(/IndexedDB/i)
  await expect(page.getByText('Your todos could not be opened.')).toBeVisible()
})
