import type { CDPSession } from '@playwright/test'
import type { Entrant } from '../scenarios/scenario.ts'
import type { Bench } from '../trials/page.ts'
import { BASELINE_PATH, type Lab } from './lab.ts'
import { workerOf, type Thread } from './threads.ts'

const PATIENCE_SECONDS = 120

/** One trial, in a page and a process of its own. */
export interface Tab {
  page: CDPSession
  /** The first dedicated worker, if the trial starts one. */
  worker?: Thread
  /** Calls the page's `bench`. Rejects on an uncaught error there, a crash or a hang. */
  call<Name extends keyof Bench>(
    this: void,
    name: Name,
    ...args: Parameters<Bench[Name]>
  ): Promise<Awaited<ReturnType<Bench[Name]>>>
}

export async function openTab(lab: Lab, { trial, onBaseline, onDisk }: Entrant): Promise<Tab> {
  const tab = await lab.newPage(onDisk)
  const broken = new Promise<never>((_resolve, reject) => {
    tab.on('pageerror', reject)
    tab.on('crash', () => reject(new Error('the page crashed')))
  })
  broken.catch(() => {})
  await tab.goto(onBaseline ? lab.url + BASELINE_PATH : lab.url)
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
