import { once } from 'node:events'
import puppeteer, { type Browser } from 'puppeteer-core'
import { chromiumArgs, findBrowser } from '../../browsers.ts'
import { QUOTA_BYTES, type Driver } from './driver.ts'

export async function launchChromium(origin: string, userDataDir?: string): Promise<Driver> {
  const browser = await puppeteer.launch({
    executablePath: findBrowser('chromium'),
    userDataDir,
    // As under Playwright, whose default this is: containers seldom allow the sandbox.
    args: [...chromiumArgs, '--no-sandbox'],
  })
  const session = await (await browser.newPage()).createCDPSession()
  await session.send('Storage.overrideQuotaForOrigin', { origin, quotaSize: QUOTA_BYTES })
  return driverOf(browser)
}

export async function launchFirefox(_origin: string, userDataDir?: string): Promise<Driver> {
  const browser = await puppeteer.launch({
    browser: 'firefox',
    userDataDir,
    executablePath: findBrowser('firefox'),
    extraPrefsFirefox: {
      // Firefox otherwise kills whichever listener is running when a closed tab's process is told to end.
      'dom.abort_script_on_child_shutdown': false,
      'dom.quotaManager.temporaryStorage.fixedLimit': QUOTA_BYTES / 1024,
    },
  })
  return driverOf(browser)
}

const driverOf = (browser: Browser): Driver => ({
  async newWindow() {
    const page = await browser.newPage()
    return {
      goto: (url) => page.goto(url),
      evaluate: (expression) => page.evaluate(expression) as Promise<string>,
      close: () => page.close(),
      cdp: () => page.createCDPSession(),
    }
  },
  quit: () => browser.close(),
  async kill() {
    const child = browser.process()!
    process.kill(-child.pid!, 'SIGKILL')
    await once(child, 'exit')
  },
})
