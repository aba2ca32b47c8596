import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { rm } from 'node:fs/promises'
import { join } from 'node:path'
import { expect, type Page } from '@playwright/test'
import { examplesRoot, makeScratchFolder, serve, test as base } from './site.ts'

const PAGE = `<script type="module">
  import * as account from './account.ts'
  window.account = account
</script>`

/** Serves the code of the manual's page "Signing in and out". */
const test = base.extend({
  site: [
    async ({ mode }, use) => {
      const scratch = await makeScratchFolder()
      const text = readFileSync(join(examplesRoot, '../docs/guide/signing-in.md'), 'utf8')
      for (const [, name, code] of text.matchAll(/^```ts\n\/\/ (\S+)\n(.*?)^```/gms))
        writeFileSync(join(scratch, name), code)
      writeFileSync(join(scratch, 'index.html'), PAGE)
      mkdirSync(join(scratch, 'node_modules'))
      symlinkSync(join(examplesRoot, '../packages/core'), join(scratch, 'node_modules/sidesaga'))
      const server = await serve(scratch, mode, scratch)
      await use(server.url)
      await server.close()
      await rm(scratch, { recursive: true })
    },
    { scope: 'worker' },
  ],
})

const signIn = (page: Page, user: string) =>
  page.evaluate(
    `account.signIn('${user}', () => (window.store = null)).then((made) => (window.store = made).getState().notes)`,
  )

for (const kind of ['a shared worker', 'workers of their own']) {
  test(`with ${kind}, signing out ends all tabs' sessions, and leaves nothing of that user`, async ({
    context,
  }) => {
    if (kind !== 'a shared worker') await context.addInitScript('delete window.SharedWorker')
    const [one, two] = [await context.newPage(), await context.newPage()]
    for (const page of [one, two]) await page.goto('/')
    await signIn(one, 'grace')
    await one.evaluate("store.dispatch('add', 'kept').then(store.destroy)")
    for (const page of [one, two]) await signIn(page, 'ada')
    await one.evaluate("store.dispatch('add', 'private')")
    await two.waitForFunction('store.getState().notes.length && store.getState().syncedAt')

    await one.evaluate("store.dispatch('add', 'late'), account.signOut('ada').then(() => {})")
    for (const page of [one, two]) await page.waitForFunction('store === null')
    const records = await one.evaluate(async () => {
      const settled = <Result>(request: IDBRequest<Result>) =>
        new Promise<Result>((resolve) => (request.onsuccess = () => resolve(request.result)))
      // A store may have made the database anew. If none has, this must not, or it would be another program's.
      const opening = indexedDB.open('notes-ada')
      const missing = new Promise<undefined>((resolve) => (opening.onerror = () => resolve(undefined)))
      opening.onupgradeneeded = () => opening.transaction?.abort()
      const database = await Promise.race([settled(opening), missing])
      if (!database) return []
      const names = [...database.objectStoreNames].filter((name) => name !== 'meta')
      const all = Promise.all(
        names.map((name) => settled(database.transaction(name).objectStore(name).getAll())),
      )
      database.close()
      return (await all).flat()
    })
    expect(records).toEqual([])

    expect([await signIn(one, 'grace'), await signIn(two, 'ada')]).toEqual([['kept'], []])
    await two.waitForFunction('store.getState().syncedAt')
  })
}
