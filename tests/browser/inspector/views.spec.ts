import { expect } from '@playwright/test'
import { detailsOf, open, panelOf, rowsOf, tabOf, test } from './panel.ts'

const toMs = (text: string) => parseFloat(text) * (text.endsWith(' s') ? 1000 : 1)

test('the timeline has outcomes, times, and bars that overlap as the dispatches did', async ({ page }) => {
  await open(page)
  await page.evaluate(async () => {
    await Promise.all([kit.store.dispatch('work', 200, 0), kit.store.dispatch('work', 50, 40)])
    await kit.store.dispatch('fail', 'Too far').catch(() => {})
  })
  const rows = rowsOf(page)
  await expect(rows).toHaveText([
    /work\(200, 0\)done "worked"/,
    /work\(50, 40\)done/,
    /failed RangeError: Too far/,
  ])

  const [waiting, running] = (await rows.nth(1).locator('.number').allTextContents()).map(toMs)
  expect(waiting).toBeGreaterThanOrEqual(49)
  expect(running).toBeGreaterThanOrEqual(39)
  const [long, short, last] = await rows
    .locator('.span')
    .evaluateAll((bars) => bars.map((bar) => bar.getBoundingClientRect()))
  expect(short.left).toBeLessThan(long.right)
  expect(last.left).toBeGreaterThanOrEqual(Math.max(long.right, short.right) - 1)

  await rows.nth(1).click()
  await expect(detailsOf(page)).toContainText(/Arguments50, 40.*by this page.*to start/)
  await panelOf(page).getByRole('searchbox').fill('FAIL')
  await expect(rows).toHaveText([/Too far/])
})

test('the tree shows sagas from before it opened, and cancels a dispatch with its cleanup', async ({
  page,
}) => {
  await page.goto('/')
  const outcome = page.evaluate(() => kit.store.dispatch('send').catch((error) => error.code))
  await page.getByRole('button', { name: 'Open' }).click()
  await tabOf(page, 'Sagas').click()
  const rows = rowsOf(page)
  await expect(rows).toHaveText([
    /^@startits children/,
    /^takeEverytake\("never"\)/,
    /^sendCancelcall\(upload\)/,
    /^uploadtake\("never"\)/,
    /^polldelay\(600000\)/,
  ])
  expect(await rows.evaluateAll((all) => all.map((row) => row.ariaLevel).join())).toBe('1,2,1,2,3')
  const waited = rows.last().getByRole('gridcell').nth(2)
  await expect(waited).not.toHaveText((await waited.textContent())!)

  await panelOf(page).getByRole('button', { name: 'Cancel send' }).click()
  await expect(rows).toContainText([/^tidycleaning uptake\("release"\)/, /^pollcancelled with its parent/])
  await page.evaluate(() => kit.store.dispatch('release'))
  expect(await outcome).toBe('CANCELLED')
  await expect(rows).toContainText([/^sendcancelled by the inspector/, /^tidydone/])
})

test('a commit has its paths and values, and one that holds the page has a remedy', async ({ page }) => {
  await open(page, 'Commits')
  const rows = rowsOf(page)
  await page.evaluate(() => kit.store.dispatch('rename', 'Grace'))
  await expect(rows).toHaveText([/rename.*user\.name → "Grace"\d+ B[\d.]+ ms/])
  await rows.first().click()
  await expect(detailsOf(page).getByRole('deletion')).toHaveText('"Ada"')
  await expect(detailsOf(page).getByRole('insertion')).toHaveText('"Grace"')

  await page.evaluate(() => kit.store.dispatch('fill', 150_000))
  await rows.filter({ hasText: /fill.*blocked a frame/ }).click()
  await expect(detailsOf(page)).toContainText(/held the page for .* MB for "byId".* with a view/)

  await page.evaluate(async () => {
    kit.store.observe(() => {
      const end = performance.now() + 200
      while (performance.now() < end);
    })
    await kit.store.dispatch('add', 1)
  })
  await rows.filter({ hasText: /add.*blocked a frame/ }).click()
  await expect(detailsOf(page)).toContainText(
    /listeners, selectors and predictions, after a change to "count"/,
  )
})

test('the state opens lazily by keyboard, and stays live', async ({ page }) => {
  await open(page, 'State')
  const rows = rowsOf(page)
  await expect(rows).toHaveText([/count 0/, /note ""/, /user/, /byId/, /secrets worker only\(25,000\)/])
  await panelOf(page).getByRole('treegrid').focus()
  const press = async (...keys: string[]) => {
    for (const key of keys) await page.keyboard.press(key)
  }
  await press('End', 'ArrowRight')
  await expect(rows).toContainText(['[0 … 9999]', '[10000 … 19999]', '[20000 … 24999]'])
  await press('End', 'Enter')
  await expect(rows).toContainText(['[20000 … 20099]'])
  await press('ArrowRight', 'ArrowRight')
  await expect(rows).toContainText(['20000 {id: 20000}'])

  await press('Home', 'ArrowDown', 'ArrowDown', 'ArrowRight')
  await page.evaluate(() => kit.store.dispatch('rename', 'Grace'))
  await expect(rows).toContainText([/^name "Grace"/])
  await press('ArrowDown', 'ArrowLeft', 'ArrowLeft')
  await expect(rows.filter({ hasText: /^name/ })).toHaveCount(0)
})

test('live queries are listed with their watches and reruns, until they end', async ({ page }) => {
  await open(page, 'Queries')
  const stop = await page.evaluateHandle(async () => {
    const stops = [1, 2].map(() => kit.store.watch('times', [10], () => {}))
    await kit.store.query('times', 1)
    for (const n of [1, 2, 3]) await kit.store.dispatch('add', n)
    await kit.store.dispatch('write', 'The query does not read this.')
    return () => stops.forEach((stop) => stop())
  })
  await expect(rowsOf(page).getByRole('gridcell')).toHaveText(['times(10)', '60', '2', '3', /ms$/, /ms$/])
  await stop.evaluate((stop) => stop())
  await expect(panelOf(page)).toContainText('No query is being watched.')
})

test('markup in arguments, errors and the state is shown as text', async ({ page }) => {
  const markup = '<img src=data:, alt=x><u>hello</u>'
  await open(page)
  await page.evaluate(async (text) => {
    await kit.store.dispatch('write', text)
    await kit.store.dispatch('fail', text).catch(() => {})
  }, markup)
  for (const tab of ['Timeline', 'Commits', 'State']) {
    await tabOf(page, tab).click()
    await rowsOf(page).filter({ hasText: markup }).last().click()
    await expect(page.locator('img, u')).toHaveCount(0)
  }
})

test('a flood leaves a bounded history, few rows, and a page that goes on drawing', async ({ page }) => {
  await open(page, 'Commits')
  const countsDrawn = await page.evaluate(async () => {
    const counts = new Set<number>()
    const note = () => counts.add(kit.store.getState().count) && requestAnimationFrame(note)
    note()
    await kit.store.dispatch('burst', 20_000)
    return counts.size
  })
  expect(countsDrawn).toBeGreaterThan(2)
  await expect(rowsOf(page).last()).toContainText('count → 20000')

  await tabOf(page, 'Timeline').click()
  for (let round = 1; round <= 3; round++) {
    await page.evaluate(
      (n) => Promise.all(Array.from({ length: 600 }, () => kit.store.dispatch('add', n))),
      round,
    )
    await expect(rowsOf(page).last()).toContainText(`add(${round})`)
  }
  await expect(tabOf(page, 'Timeline')).toHaveText('Timeline 1,000')
  await expect(panelOf(page)).toContainText('801 more are not listed')
  expect(await rowsOf(page).count()).toBeLessThan(40)

  await page.evaluate(() => kit.store.dispatch('add', 4))
  await expect(rowsOf(page).last()).toContainText('add(4)')
  // A selected row stays in sight while others come and go.
  await rowsOf(page).last().click()
  await page.evaluate(() => Promise.all(Array.from({ length: 30 }, () => kit.store.dispatch('add', 5))))
  await expect(panelOf(page)).toContainText('832 more are not listed')
  await expect(panelOf(page).getByRole('row', { selected: true })).toBeInViewport({ ratio: 0.9 })

  await panelOf(page).getByRole('button', { name: 'Clear' }).click()
  await panelOf(page).getByRole('button', { name: 'Pause' }).click()
  await page.evaluate(() => void kit.store.dispatch('search', 'unlisted'))
  await expect(tabOf(page, 'Sagas')).toHaveText('Sagas 4')
  await expect(rowsOf(page)).toHaveCount(0)
})
