import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, test as base } from '@playwright/test'
import type { Driver, Window } from './drivers/driver.ts'
import { launchChromium, launchFirefox } from './drivers/puppeteer.ts'
import { launchWebKit } from './drivers/webkit.ts'
import type { OrderApi } from './order-api.ts'
import { serveSite, type Build } from './server.ts'
import type * as kit from './site/kit.ts'

export { expect }

const launchers = { chromium: launchChromium, firefox: launchFirefox, webkit: launchWebKit }

export interface EngineOption {
  engine: keyof typeof launchers
  build: Build
}

export interface Tab extends Window {
  /** Loads a fresh page of the site. */
  load(path?: string): Promise<void>
  /** Runs a function in the page. It travels as text, and its arguments and result as JSON. */
  run<Args extends unknown[], Result>(
    script: (tools: typeof kit, ...args: Args) => Result,
    ...args: Args
  ): Promise<Awaited<Result>>
}

async function openTab(driver: Driver, origin: string): Promise<Tab> {
  const window = await driver.newWindow()
  return {
    ...window,
    async load(path = '/') {
      await window.goto(origin + path)
      // WebKit's navigation may return before the page's module has run.
      await expect.poll(() => window.evaluate('typeof kit')).toBe('object')
    },
    async run(script, ...args) {
      const call = `(async () => (${String(script)})(kit, ...${JSON.stringify(args)}))()`
      return JSON.parse(await window.evaluate(`${call}.then((value) => JSON.stringify({ value }))`)).value
    },
  }
}

interface Fixtures {
  /** A freshly loaded page. */
  tab: Tab
  /** Opens another, which lasts until it is closed or the case ends. */
  newTab: () => Promise<Tab>
  /** For this case's database or shared worker. */
  name: string
  /** The server behind `orders.worker.ts`. */
  api: OrderApi
  /** Starts a browser of this case's own, each time on the same profile, and gives a page of it. */
  startBrowser: () => Promise<Tab & { kill(): Promise<void> }>
}

interface Browsing {
  site: Awaited<ReturnType<typeof serveSite>>
  first: Tab
  open(): Promise<Tab>
}

/** Playwright's runner with browsers of our own, since Playwright can drive neither Debian's Firefox nor its WebKit. */
export const test = base.extend<Fixtures, EngineOption & { browsing: Browsing }>({
  engine: ['chromium', { scope: 'worker', option: true }],
  build: ['development', { scope: 'worker', option: true }],
  browsing: [
    async ({ engine, build }, use) => {
      const site = await serveSite(build)
      const driver = await launchers[engine](site.origin)
      const open = (): Promise<Tab> => openTab(driver, site.origin)
      await use({ site, first: await open(), open })
      await driver.quit()
      site.close()
    },
    { scope: 'worker' },
  ],
  async tab({ browsing: { first } }, use) {
    await first.load()
    await use(first)
  },
  async newTab({ browsing }, use) {
    const open = new Set<Tab>()
    await use(async () => {
      const tab = await browsing.open()
      open.add(tab)
      await tab.load()
      return { ...tab, close: () => (open.delete(tab), tab.close()) }
    })
    for (const tab of open) await tab.close()
  },
  api: ({ browsing }, use) => use(browsing.site.api.reset()),
  async startBrowser({ engine, browsing: { site } }, use) {
    const profile = await mkdtemp(join(tmpdir(), 'sidesaga-profile-'))
    const running = new Set<Driver>()
    await use(async () => {
      const driver = await launchers[engine](site.origin, profile)
      running.add(driver)
      const tab = await openTab(driver, site.origin)
      await tab.load()
      return { ...tab, kill: () => (running.delete(driver), driver.kill!()) }
    })
    for (const driver of running) await driver.quit()
    await rm(profile, { recursive: true, force: true })
  },
  name: ({ engine }, use, { testId, repeatEachIndex }) => use(`${engine}-${testId}-${repeatEachIndex}`),
})
