import type { CDPSession } from 'puppeteer-core'

/** The little that the suite needs from a browser, so that one set of cases serves every automation protocol. */
export interface Driver {
  newWindow(): Promise<Window>
  quit(): Promise<void>
  /** Ends all of the browser's processes with no warning, for the cases tagged `@kill`. */
  kill?(): Promise<void>
}

export interface Window {
  goto(url: string): Promise<unknown>
  /** Awaits an expression whose value is a string. */
  evaluate(expression: string): Promise<string>
  close(): Promise<void>
  /** Chromium's DevTools protocol, for the cases tagged `@cdp`. */
  cdp?(): Promise<CDPSession>
}

/** How much the cases tagged `@quota` may store. */
export const QUOTA_BYTES = 16 * 2 ** 20
