import { expect, type Page } from '@playwright/test'
import { test, workerUrl } from './site.ts'

const fields = (page: Page) => page.getByRole('textbox', { name: 'Todo', exact: true })

const expectTodos = (page: Page, texts: string[]) =>
  expect
    .poll(() => fields(page).evaluateAll((inputs: HTMLInputElement[]) => inputs.map(({ value }) => value)))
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
    const body = (await response.text()).replace(
      /version: ?1,(?=\s*keys)/,
      'version: 2, migrate: (old) => old,',
    )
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
  const caret = () => fields(page).evaluate((input: HTMLInputElement) => input.selectionStart)
  await page.goto('/todos/')
  await add(page, 'Call  today')
  await page.getByRole('button', { name: 'Block the worker' }).click()
  await expect(page.getByRole('status')).toHaveText('Worker busy')

  await fields(page).focus()
  await fields(page).evaluate((input: HTMLInputElement) => input.setSelectionRange(5, 5))
  await page.keyboard.type('0123456789', { delay: 5 })
  await expectTodos(page, ['Call 0123456789 today'])
  expect(await caret()).toBe(15)

  // The worker now echoes all ten edits, and its reply to Enter comes after them.
  await page.keyboard.press('Enter')
  await expect(page.getByLabel('Done: Call 0123456789 today')).toBeVisible()
  await expectTodos(page, ['Call 0123456789 today'])
  expect(await caret()).toBe(15)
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
