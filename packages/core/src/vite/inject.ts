import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'

/** A file or folder of the built library, as Vite writes paths. */
const built = (path: string): string =>
  join(dirname(fileURLToPath(import.meta.url)), path).replaceAll('\\', '/')

export const library = built('../')

/** How Vite ends the URL of a module worker, in the id of its entry and in the code that starts it. */
const MARK = 'worker_file&type=module'

export const isEntry = (id: string): boolean => id.includes(MARK)

export const startsWorker = (code: string): boolean => code.includes(MARK)

/** Whether this is the module that Vite makes for `import Worker from './file?worker'`. */
export const isConstructor = (id: string): boolean => /[?&](?:shared)?worker(?:&|$)/.test(id)

/**
 * A SharedWorker can outlive a reload of its pages, with its old code. Any worker's URL may start one, so each
 * gets another after a reload. Vite ignores the parameter `t`.
 */
export function addToStarter(code: string, lastReload: number): string {
  const renamed = code.replaceAll(MARK, `${MARK}&t=${lastReload}`)
  return `${renamed}\n;import ${JSON.stringify(built('../hot/page.js'))}\n`
}

/**
 * Vite reads a call of `import.meta.hot.accept` as a promise to take every edit. Whether this worker can is known only
 * when one comes, so the call is written in a way that Vite does not read.
 */
export function addToEntry(code: string, id: string): string {
  const before = [
    `import * as __sidesaga from ${JSON.stringify(built('../hot/worker.js'))}`,
    `(import.meta.hot).accept(__sidesaga.updated)`,
    `__sidesaga.loading()`,
  ]
  return `${before.join(';')};${code}\n;__sidesaga.loaded(${JSON.stringify(id)})\n`
}
