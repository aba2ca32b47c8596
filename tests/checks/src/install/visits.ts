import assert from 'node:assert/strict'
import { expect as baseExpect, type Browser, type Page } from '@playwright/test'
import type { Site } from './servers.ts'

const expect = baseExpect.configure({ timeout: 30_000 })

/** Opens a site, uses it, and closes both. An error on the page fails the visit, and so does a reload by the server. */
export async function visit(browser: Browser, site: Site, use: (page: Page) => Promise<void>): Promise<void> {
  const errors: string[] = []
  let page: Page | undefined
  try {
    page = await browser.newPage()
    page.on('pageerror', (error) => errors.push(String(error)))
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()))
    await page.goto(site.url)
    await use(page)
  } catch (error) {
    errors.push(String(error))
  } finally {
    await page?.close()
    site.close()
  }
  assert(errors.length === 0, errors.join('\n'))
  assert.doesNotMatch(site.output?.() ?? '', /reloading/)
}

/** Counts, and finds the count in storage after a reload. */
export async function useCounter(page: Page, production: boolean): Promise<void> {
  const button = page.getByRole('button')
  await expect(button).toHaveText('0 ready')
  await button.click()
  await expect(button).toHaveText('1 saved')
  await page.reload()
  await expect(button).toHaveText('1 ready')
  await expect(page.getByRole('status')).toHaveText(production ? 'not frozen' : 'frozen')
}

export async function useInspector(page: Page): Promise<void> {
  await page.getByRole('button', { name: '0 ready' }).click()
  await expect(page.getByRole('grid', { name: 'Dispatches' })).toContainText('add(1)done')
}

export async function useWorkerStoreProgram(page: Page): Promise<void> {
  const heading = page.getByRole('heading')
  await expect(heading).toHaveText('Ready 0')
  for (const [name, text] of Object.entries({
    plain: 'Ready 1',
    promise: 'Story 5 1',
    generator: 'Fresh 1',
  })) {
    await page.getByRole('button', { name }).click()
    await expect(heading).toHaveText(text)
  }
}

const loadedUrls = (): string[] => [
  location.href,
  ...performance.getEntriesByType('resource').map(({ name }) => name),
]

/** The source files that went into the scripts among `urls`, one a line. */
async function sourcesOf(urls: string[]): Promise<string> {
  const scripts = urls.filter((url) => url.endsWith('.js'))
  const maps = await Promise.all(scripts.map(async (url) => (await fetch(`${url}.map`)).json()))
  return maps.flatMap(({ sources }) => sources).join('\n')
}

/** Each side of a production build has its own code, and none of the other's. */
export async function expectSeparateBundles(page: Page, framework: string): Promise<void> {
  const frameworksIn = (sources: string): string[] => [
    ...new Set(sources.match(/(?<=node_modules\/@?)(p?react|vue|svelte)(?=\/)/g)),
  ]
  const host = /\/start\/run-store\./
  const worker = page.workers().at(-1)!
  const inPage = await sourcesOf((await page.evaluate(loadedUrls)).filter((url) => url !== worker.url()))
  const inWorker = await sourcesOf(await worker.evaluate(loadedUrls))
  assert.deepEqual(frameworksIn(inPage), [framework])
  assert.deepEqual(frameworksIn(inWorker), [])
  assert.match(inWorker, host)
  assert.doesNotMatch(inPage, host)
  assert.doesNotMatch(inPage + inWorker, /\/(hot|inspection)\//)
}
