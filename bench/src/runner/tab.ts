import type { CDPSession } from '@playwright/test'
import type { Bench, TrialSpec } from '../trials/page.ts'
import type { Lab } from './lab.ts'
import { workerOf, type Thread } from './threads.ts'

const PATIENCE_SECONDS = 120

/** One trial, in a page and a process of its own. */
export interface Tab {
  page: CDPSession
  worker: Thread
  /** Calls the page's `bench`. Rejects on an uncaught error there, a crash or a hang. */
  call<Name extends keyof Bench>(
    this: void,
    name: Name,
    ...args: Parameters<Bench[Name]>
  ): Promise<Awaited<ReturnType<Bench[Name]>>>
}

export async function openTab({ browser, url }: Lab, trial: TrialSpec): Promise<Tab> {
  const tab = await browser.newPage()
  const broken = new Promise<never>((_resolve, reject) => {
    tab.on('pageerror', reject)
    tab.on('crash', () => reject(new Error('the page crashed')))
  })
  broken.catch(() => {})
  await tab.goto(url)
  const page = await tab.context().newCDPSession(tab)
  await page.send('Performance.enable')

  const call: Tab['call'] = async (name, ...args) => {
    let timer: NodeJS.Timeout | undefined
    const hung = new Promise<never>((_resolve, reject) => {
      timer = setTimeout(
        () => reject(new Error(`no answer in ${PATIENCE_SECONDS} s`)),
        PATIENCE_SECONDS * 1000,
      )
    })
    const expression = `bench.${name}(...${JSON.stringify(args)})`
    const answer = page.send('Runtime.evaluate', { expression, awaitPromise: true, returnByValue: true })
    const { result, exceptionDetails } = await Promise.race([answer, broken, hung]).finally(() =>
      clearTimeout(timer),
    )
    if (exceptionDetails) throw new Error(exceptionDetails.exception?.description ?? exceptionDetails.text)
    return result.value
  }

  await call('open', trial)
  return { page, worker: await workerOf(page), call }
}

export async function closeTabs({ browser }: Lab): Promise<void> {
  await Promise.all(browser.contexts().map((context) => context.close()))
}
