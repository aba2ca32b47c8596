import { expect, type Page } from '@playwright/test'
import { test } from './site.ts'

const hits = (page: Page) => page.getByRole('region', { name: 'Search' }).getByRole('listitem')

/** The outcomes in the server's own log of the requests whose text matches, newest first. */
const serverSaw = (page: Page, text: string | RegExp) =>
  page
    .getByRole('region', { name: 'What the server saw' })
    .getByRole('listitem')
    .filter({ has: page.getByText(text, { exact: true }) })
    .locator('.badge')

async function search(page: Page, network: string, text: string) {
  await page.getByLabel('Network').selectOption(network)
  await page.getByRole('searchbox').fill(text)
}

test.beforeEach(({ page }) => page.goto('/search/'))

test('a burst of keys makes one request', async ({ page }) => {
  // All in one task, so that no pause between two keys can outlast the debounce.
  await page.getByRole('searchbox').evaluate((input) => {
    input.focus()
    for (const key of 'norw') document.execCommand('insertText', false, key)
  })
  await expect(hits(page)).toHaveText([/Norway/])
  await expect(serverSaw(page, /^(n|no|nor|norw)$/)).toHaveText(['answered'])
})

test('a newer search aborts the request before it, as the server sees', async ({ page }) => {
  await search(page, 'silent', 'fra')
  await expect(serverSaw(page, 'fra')).toHaveText(['waiting'])
  await page.getByRole('searchbox').fill('japa')
  await expect(serverSaw(page, 'fra')).toHaveText(['aborted'])
  await page.getByLabel('Network').selectOption('good')
  await expect(hits(page)).toHaveText([/Japan/])
})

test('Cancel aborts the request', async ({ page }) => {
  await search(page, 'silent', 'peru')
  await expect(serverSaw(page, 'peru')).toHaveText(['waiting'])
  await page.getByRole('button', { name: 'Cancel' }).click()
  await expect(page.getByRole('status')).toHaveText('You cancelled the search.')
  await expect(serverSaw(page, 'peru')).toHaveText(['aborted'])
})

test('failed requests are retried until one is answered', async ({ page }) => {
  await search(page, 'flaky', 'keny')
  await expect(hits(page)).toHaveText([/Kenya/])
  await expect(serverSaw(page, 'keny')).toHaveText(['answered', 'failed', 'failed'])
})

test('after three failures the error shows', async ({ page }) => {
  await search(page, 'down', 'chil')
  await expect(page.getByRole('alert')).toContainText('503')
  await expect(serverSaw(page, 'chil')).toHaveText(['failed', 'failed', 'failed'])
})

test('a silent server times out, and its request is aborted', async ({ page }) => {
  await search(page, 'silent', 'fiji')
  await expect(page.getByRole('alert')).toHaveText('The server took too long.')
  await expect(serverSaw(page, 'fiji')).toHaveText(['aborted'])
})

test('no match and no text each have their message', async ({ page }) => {
  await search(page, 'good', 'atlantis')
  await expect(page.getByRole('status')).toHaveText('No country matches.')
  await page.getByRole('searchbox').clear()
  await expect(page.getByRole('status')).toHaveText('Type part of a country’s name.')
})

test('a name is found without its accents, and only countries are', async ({ page }) => {
  for (const [text, name] of [
    ['curacao', /Curaçao/],
    ["cote d'iv", /Côte d’Ivoire/],
    ['united', /^United Kingdom|^United States|^United Arab/],
  ] as const) {
    await search(page, 'good', text)
    await expect(hits(page).first()).toHaveText(name)
  }
  await expect(hits(page)).toHaveCount(3)
})
