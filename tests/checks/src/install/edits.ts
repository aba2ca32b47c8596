import assert from 'node:assert/strict'
import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { after, test } from 'node:test'
import { setTimeout } from 'node:timers/promises'
import { expect as baseExpect, type Browser, type Page } from '@playwright/test'
import type { Store } from 'sidesaga'
import { addApp, edit } from '../projects.ts'
import { checksFolder } from '../repository.ts'
import { viteDev, type Site } from './servers.ts'

export const expect = baseExpect.configure({ timeout: 30_000 })

/** What apps/hot puts on its window. */
declare const window: { store: Store; step?: number; isSameLoad?: boolean }

/** Vite's watcher drops a change that comes within 50 ms of the file's last. */
const BETWEEN_SAVES_MS = 80

/** A page of apps/hot. */
export class Tab {
  readonly page: Page
  readonly warnings: string[] = []
  /** Uncaught errors, on the page or in a dedicated worker. */
  readonly errors: string[] = []

  constructor(page: Page) {
    this.page = page
    page.on('console', (message) => message.type() === 'warning' && this.warnings.push(message.text()))
    page.on('pageerror', (error) => this.errors.push(String(error)))
  }

  /** Waits for the store, and marks this load of the page. */
  async ready(): Promise<void> {
    await this.page.waitForFunction(() => window.store?.status === 'ready')
    await this.query('connected')
    await this.page.evaluate(() => (window.isSameLoad = true))
  }

  hasReloaded = (): Promise<boolean> => this.page.evaluate(() => !window.isSameLoad)
  state = (): Promise<unknown> => this.page.evaluate(() => window.store.getState())
  /** The value of a watch that the page began as it loaded. */
  step = (): Promise<unknown> => this.page.evaluate(() => window.step)
  query = (name: string): Promise<unknown> => this.page.evaluate((name) => window.store.query(name), name)

  /** Gives the action's result, or the code of its failure. */
  dispatch(name: string): Promise<unknown> {
    return this.page
      .evaluate((name) => window.store.dispatch(name).catch(({ code }) => code), name)
      .catch(String)
  }

  async shows(read: () => unknown, value: unknown): Promise<void> {
    await expect.poll(read, { intervals: [20] }).toEqual(value)
  }

  async warns(text: string): Promise<void> {
    await expect.poll(() => this.warnings.join('\n'), { intervals: [20] }).toContain(text)
  }
}

export interface Desk {
  /** Opens a tab with one of main.js's kinds of worker. It may not start. */
  visit(this: void, worker: string): Promise<Tab>
  /** The same, and waits until it has. */
  open(this: void, worker: string): Promise<Tab>
  /** Replaces text in one of the app's files. */
  save(this: void, file: string, from: string | RegExp, to: string): Promise<void>
}

export type Scenario = (desk: Desk) => Promise<void>

/** Makes a test of each scenario. They share one dev server, in which each has its own copy of apps/hot. */
export function testEdits(
  browser: Browser,
  installed: () => Promise<string>,
  scenarios: Record<string, Scenario>,
): void {
  const names = Object.keys(scenarios)
  let started: Promise<{ root: string; site: Site }> | undefined

  async function start(): Promise<{ root: string; site: Site }> {
    const project = await installed()
    const root = addApp(project, 'hot')
    for (const index of names.keys())
      cpSync(join(checksFolder, 'apps/hot'), join(root, String(index)), { recursive: true })
    return { root, site: await viteDev.serve(project, root) }
  }

  after(async () => (await started)?.site.close())
  for (const [index, name] of names.entries()) {
    void test(`hot swap: ${name}`, { timeout: 600_000 }, async () => {
      const { root, site } = await (started ??= start())
      const context = await browser.newContext()
      const desk: Desk = {
        async visit(worker) {
          const tab = new Tab(await context.newPage())
          await tab.page.goto(`${site.url}${index}/#${worker}`)
          return tab
        },
        async open(worker) {
          const tab = await desk.visit(worker)
          await tab.ready()
          return tab
        },
        async save(file, from, to) {
          await setTimeout(BETWEEN_SAVES_MS)
          edit(join(root, String(index), file), (text) => {
            assert.notEqual(text.replace(from, to), text, `${file} has no ${String(from)}`)
            return text.replace(from, to)
          })
        },
      }
      try {
        await scenarios[name](desk)
        assert.doesNotMatch(site.output?.() ?? '', /reloading/, 'Vite has found a dependency late.')
      } catch (cause) {
        throw new Error(`Vite printed:\n${site.output?.()}`, { cause })
      } finally {
        await context.close()
      }
    })
  }
}
