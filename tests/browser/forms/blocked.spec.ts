import { rm } from 'node:fs/promises'
import { join } from 'node:path'
import { expect, test, type Page } from '@playwright/test'
import { build, preview } from 'vite'
import { makeScratchFolder } from '../examples/site.ts'

const BLOCKED_MS = 500
const root = join(import.meta.dirname, '../../bindings/site')
const aliases = {
  react: {},
  preact: {
    '@sidesaga/react': '@sidesaga/preact',
    'react-dom/client': 'preact/compat/client',
    'react/jsx-runtime': 'preact/jsx-runtime',
  },
}

/** Blocks the worker. It goes on when the returned function is called, which gives the state that it ends with. */
async function block(page: Page) {
  let release = () => {}
  const released = new Promise<void>((resolve) => (release = resolve))
  await page.route('**/release', (route) => released.then(() => route.fulfill()))
  await Promise.all([page.waitForRequest('**/release'), page.getByRole('button').click()])
  const longEnough = page.waitForTimeout(BLOCKED_MS)
  return async () => {
    await longEnough
    await expect(page.getByRole('button')).toHaveText('Busy')
    release()
    await expect(page.getByRole('button')).toHaveText('Block')
    return page.evaluate('store.query("all")')
  }
}

/** Notes each distinct value of an expression, frame by frame. */
async function film(page: Page, expression: string) {
  await page.evaluate(`{
    const frames = (globalThis.filmed = [])
    const shoot = () => (frames.at(-1) !== (${expression}) && frames.push(${expression}), requestAnimationFrame(shoot))
    shoot()
  }`)
  const nextFrame = () => page.evaluate(() => new Promise(requestAnimationFrame))
  return () => nextFrame().then(() => page.evaluate('filmed'))
}

for (const [library, alias] of Object.entries(aliases)) {
  test.describe(`in ${library}, while the worker is blocked,`, () => {
    let site: { url: string; close(): Promise<void> }

    test.beforeAll(async () => {
      const outDir = await makeScratchFolder()
      const config = { root, configFile: false as const, logLevel: 'error' as const, resolve: { alias } }
      await build({ ...config, build: { outDir, emptyOutDir: true } })
      const server = await preview({ ...config, build: { outDir }, preview: { host: '127.0.0.1', port: 0 } })
      site = {
        url: server.resolvedUrls!.local[0],
        close: () => server.close().then(() => rm(outDir, { recursive: true })),
      }
    })
    test.afterAll(() => site.close())
    test.beforeEach(async ({ page }) => {
      await page.goto(site.url)
      const isReact = await page
        .getByRole('button')
        .evaluate((node) => /__react/.test(Object.keys(node).join()))
      expect(isReact).toBe(library === 'react')
    })

    test('typing in the middle of a text keeps each key, the caret and the field beside it', async ({
      page,
    }) => {
      const unblock = await block(page)
      const field = page.getByRole('textbox')
      await field.press('End')
      await field.press('ArrowLeft')
      await page.keyboard.type('bc')
      await expect(field).toHaveValue('abcd')
      expect(await unblock()).toMatchObject({ form: { title: 'abcd', rating: 1 } })
      await page.keyboard.type('!')
      await expect(field).toHaveValue('abc!d')
    })

    test('the composition of an input method outlasts the answers', async ({ page, context }) => {
      const unblock = await block(page)
      const session = await context.newCDPSession(page)
      const compose = (text: string) =>
        session.send('Input.imeSetComposition', {
          text,
          selectionStart: text.length,
          selectionEnd: text.length,
        })
      const field = page.getByRole('textbox')
      await field.press('End')
      await field.press('ArrowLeft')
      for (const text of ['n', 'に', 'にh']) await compose(text)
      await expect(field).toHaveValue('aにhd')
      expect(await unblock()).toMatchObject({ form: { title: 'aにhd' } })
      await compose('にほん')
      await session.send('Input.insertText', { text: '日本' })
      await expect(field).toHaveValue('a日本d')
      expect(await page.evaluate('store.query("all")')).toMatchObject({ form: { title: 'a日本d' } })
    })

    test('a checkbox ticks by the next frame, and never snaps back', async ({ page }) => {
      const unblock = await block(page)
      const frames = await film(page, 'document.querySelector("[type=checkbox]").checked')
      for (const expected of [
        [false, true],
        [false, true, false],
        [false, true, false, true],
      ]) {
        await page.getByRole('checkbox').click()
        expect(await frames()).toEqual(expected)
      }
      expect(await unblock()).toMatchObject({ done: true })
      expect(await frames()).toEqual([false, true, false, true])
    })

    test('a slider follows a drag, and a dropped row stays where it fell', async ({ page }) => {
      const unblock = await block(page)
      const volumes = await film(page, 'Number(document.querySelector("output").textContent)')
      const { x, y, width, height } = (await page.getByRole('slider').boundingBox())!
      await page.mouse.move(x + 5, y + height / 2)
      await page.mouse.down()
      await page.mouse.move(x + width, y + height / 2, { steps: 10 })
      await page.mouse.up()
      const dragged = (await volumes()) as number[]
      expect([dragged.at(-1), dragged]).toEqual([100, dragged.toSorted((a, b) => a - b)])

      const rows = page.getByRole('listitem')
      await rows.first().dragTo(rows.last())
      await expect(rows).toHaveText(['b', 'c', 'a'])
      const shown = await film(
        page,
        'document.querySelector("output").textContent + document.querySelector("ul").textContent',
      )
      expect(await unblock()).toMatchObject({ volume: 100, order: ['b', 'c', 'a'] })
      expect(await shown()).toEqual(['100bca'])
    })
  })
}
