// Edits the worker of apps/hot under Vite's dev server, and watches its pages in Chromium.
import type { Browser } from '@playwright/test'
import { expect, testEdits, type Desk, type Scenario, type Tab } from './edits.ts'

declare const window: { supervisor: { restart(): void } }

const END = /$/

async function setStep({ save }: Desk, step: number, ...tabs: Tab[]): Promise<void> {
  await save('step.js', /= \d+/, `= ${step}`)
  for (const tab of tabs) await tab.shows(tab.step, step)
}

async function expectUndisturbed(tab: Tab, state: Record<string, unknown>): Promise<void> {
  await expect.poll(tab.state, { intervals: [20] }).toMatchObject(state)
  expect(await tab.hasReloaded()).toBe(false)
  expect(tab.errors).toEqual([])
}

async function expectReload(tab: Tab, reason: string): Promise<void> {
  await tab.warns(`[sidesaga] Reloaded the page, because ${reason}`)
  expect(await tab.hasReloaded()).toBe(true)
  await tab.ready()
  tab.warnings.length = 0
}

const manyEdits =
  (edits: number, ...workers: string[]): Scenario =>
  async (desk) => {
    const tabs: Tab[] = []
    for (const worker of workers) tabs.push(await desk.open(worker))
    const [tab] = tabs
    await tab.dispatch('add')
    const waiting = tab.dispatch('wait')
    await expectUndisturbed(tab, { waiting: true })

    for (let step = 2; step <= edits + 1; step++) await setStep(desk, step, ...tabs)
    expect(await waiting).toBe('CANCELLED')
    await tab.dispatch('add')
    for (const each of tabs) await expectUndisturbed(each, { count: edits + 2, waiting: false })
    expect(await tab.query('census')).toEqual({ roots: 1, mostRoots: 1, intervals: 2, heard: 2 })
    expect(tab.warnings).toEqual([])

    await tab.dispatch('history/undo')
    expect(await tab.query('history/status')).toEqual({ canUndo: true, canRedo: true })
    await tab.dispatch('save')
    await tab.page.reload()
    await tab.ready()
    expect(await tab.state()).toMatchObject({ count: 1 })
  }

const scenarios: Record<string, Scenario> = {
  'ten edits leave a Worker its state, one root saga and its own timers': manyEdits(10, 'dedicated'),
  'a SharedWorker swaps for all its tabs': manyEdits(3, 'shared', 'supervised-shared'),

  async 'a worker that supervise restarts has the new code, and swaps again'(desk) {
    const tab = await desk.open('supervised')
    await tab.dispatch('forget')
    await setStep(desk, 2, tab)
    await tab.page.evaluate(() => window.supervisor.restart())
    await tab.dispatch('add')
    await setStep(desk, 3, tab)
    await tab.dispatch('add')
    await expectUndisturbed(tab, { count: 5 })
    expect(await tab.state()).toHaveProperty('form', { title: '' })
  },

  async 'an edit of the entry swaps slices, view and context, and adds only new keys'({ open, save }) {
    const tab = await open('imported')
    await tab.dispatch('add')
    await tab.dispatch('forget')
    await save(
      'worker.js',
      /const app = [^]*?(?= {2}persist)/,
      `import { slice } from 'sidesaga/worker'
      const app = runStore({ add: actions.add, greet: actions.greet }, {
        state: { count: 100, form: { title: 'new', note: 'new', due: 'soon' }, secret: 1 },
        slices: { tags: slice({ state: ['a'], actions: { add: (tags) => [...tags, 'b'] } }) },
        view: ({ count, form, tags, secret }) => ({ count, form, tags, twice: 2 * secret }),
        queries,
        context: { greeting: 'welcome' },`,
    )
    await tab.shows(tab.state, { count: 1, form: { title: '', due: 'soon' }, tags: ['a'], twice: 2 })
    await tab.dispatch('tags/add')
    expect(await tab.dispatch('greet')).toBe('welcome')
    expect(await tab.dispatch('wait')).toBe('UNKNOWN_ACTION')

    await save('worker.js', /view: .*/, '')
    await expectUndisturbed(tab, { count: 1, tags: ['a', 'b'], secret: 1 })
  },

  async 'a module behind the entry may call runStore, with a factory, top-level await and mutable'(desk) {
    const worker = `import { runStore } from 'sidesaga/worker'
      import { queries } from './actions.js'
      import { census } from './census.js'
      import { step } from './step.js'
      await new Promise((resolve) => setTimeout(resolve, 10))
      const app = runStore((handle) => {
        handle.subscribe(({ action }) => action === 'add' && census.heard++)
        return {
          add: (state) => (state.steps.push(step), state),
          install: () => void handle.registerActions({ late: () => ({ late: step }) }),
        }
      }, { state: { steps: [] }, queries: { ...queries, heard: () => census.heard }, mutable: true })
      app.registerActions({ ['only' + step]() {} })`
    await desk.save('redux.js', /^[^]*$/, worker)
    await desk.save('worker.js', /^[^]*$/, "import './redux.js'")
    const tab = await desk.open('dedicated')
    for (const name of ['add', 'install']) await tab.dispatch(name)
    await setStep(desk, 2, tab)
    for (const name of ['add', 'late']) await tab.dispatch(name)
    await expectUndisturbed(tab, { steps: [1, 2], late: 1 })
    await tab.warns('until registerActions() is given them again: late.')
    expect(await tab.query('heard')).toBe(2)
    expect([await tab.dispatch('only1'), await tab.dispatch('only2')]).toEqual(['UNKNOWN_ACTION', undefined])
  },

  async 'an edit that fails leaves the old code running'(desk) {
    const tab = await desk.open('shared')
    const faults: [file: string, from: string | RegExp, to: string][] = [
      ['actions.js', END, 'const = broken'],
      ['actions.js', END, 'import "./missing.js"'],
      ['worker.js', /$/, 'app.registerActions({ add: () => ({ count: -1 }) }); throw new Error("late")'],
      ['worker.js', 'runStore(actions', 'runStore({ add: "no function" }'],
      ['worker.js', '  start,', '  start, view: (state) => state.no.such.key,'],
    ]
    for (const [done, [file, from, to]] of faults.entries()) {
      const waiting = tab.dispatch('wait')
      await desk.save(file, from, `/*<*/${to}/*>*/`)
      await tab.warns('An edit failed to load')
      await tab.dispatch('add')
      await expectUndisturbed(tab, { count: done + 1, waiting: true })

      tab.warnings.length = 0
      await desk.save(file, /\/\*<\*\/.*\/\*>\*\//, typeof from === 'string' ? from : '')
      expect(await waiting).toBe('CANCELLED')
    }

    // This one has used its handle by the time it throws, so it has been swapped in, and must go again.
    await desk.save('worker.js', END, 'app.registerActions({ add() {} }); await app.dispatch("add"); throw 1')
    await tab.warns('An edit failed to load')
    await tab.dispatch('add')
    await expectUndisturbed(tab, { count: faults.length + 1 })
    expect(await tab.query('census')).toMatchObject({ roots: 1, mostRoots: 1, intervals: 2 })
  },

  async 'a cleanup that never ends holds up nothing for long'(desk) {
    await desk.save('worker.js', 'delay(20)', 'delay(600_000)')
    const tab = await desk.open('dedicated')
    await setStep(desk, 2, tab)
    await tab.dispatch('add')
    await tab.warns('these are still cleaning up: @start')
    await expectUndisturbed(tab, { count: 2 })
  },

  async 'a new storage version reloads the tabs, which get a new SharedWorker'({ open, save }) {
    const tabs = [await open('shared'), await open('supervised-shared')]
    await tabs[0].dispatch('add')
    await save('worker.js', 'version: 1', 'version: 2, migrate: ({ count }) => ({ count: count + 100 })')
    for (const tab of tabs) await expectReload(tab, 'the option persist has changed')
    await tabs[0].dispatch('add')
    for (const tab of tabs) await expectUndisturbed(tab, { count: 102 })

    await save('both.js', 'first', 'second')
    for (const tab of tabs) await expectReload(tab, 'the page imports')
    expect(await tabs[1].query('label')).toBe('second')
  },

  async 'a SharedWorker from an imported URL is new after a reload, though a slow tab holds the old'(desk) {
    const slow = await desk.open('by-url')
    const tab = await desk.open('by-url')
    // A page that Vite does not reach stands for one that is slow to reload.
    const url = await slow.page.evaluate(
      async () => (await import(`./worker.js?sharedworker&url` as string)).default,
    )
    await slow.page.goto(new URL('style.css?direct', slow.page.url()).href)
    await slow.page.evaluate(
      (url) => Object.assign(window, { held: new SharedWorker(url, { type: 'module' }) }) && 0,
      url,
    )
    await desk.save('both.js', 'first', 'second')
    await expectReload(tab, 'the page imports')
    expect(await tab.query('label')).toBe('second')
  },

  async 'saving a linked stylesheet does not disturb the worker'(desk) {
    const tab = await desk.open('bare')
    await desk.save('style.css', '1', '0.5')
    await expect(tab.page.locator('body')).toHaveCSS('opacity', '0.5')
    await setStep(desk, 2, tab)
    await expectUndisturbed(tab, { count: 0 })
  },

  async "what a module throws as it loads shows in Vite's overlay, until it is mended"(desk) {
    const tab = await desk.open('shared')
    const overlay = tab.page.locator('vite-error-overlay')
    await desk.save('step.js', END, 'throw new Error("no such step")')
    await expect(overlay).toContainText('Error: no such step')
    await desk.save('step.js', /throw.*/, '')
    await expect(overlay).toHaveCount(0)
    await expectUndisturbed(tab, { count: 0 })
  },

  async 'a hosted Redux store reloads the page'(desk) {
    const tab = await desk.open('dedicated')
    await desk.save('worker.js', /^[^]*$/, "import './redux.js'")
    await expectReload(tab, 'the worker hosts a Redux store')
    await desk.save('step.js', '1', '2')
    await expectReload(tab, 'the worker hosts a Redux store')
    await tab.shows(tab.step, 2)
  },

  async 'a worker that failed to start is reloaded by its repair'({ visit, save }) {
    await save('step.js', END, 'throw new Error("broken")')
    const tab = await visit('dedicated')
    await tab.shows(() => tab.errors.length > 0, true)
    await save('step.js', /throw.*/, '')
    await tab.ready()
  },
}

/** Every scenario. */
export function testHotSwapInFull(browser: Browser, installed: () => Promise<string>): void {
  testEdits(browser, installed, scenarios)
}

/** Enough to show that the plugin finds its files in another kind of install. */
export function testHotSwap(browser: Browser, installed: () => Promise<string>): void {
  testEdits(browser, installed, {
    'a Worker keeps its state': manyEdits(2, 'dedicated'),
    'a SharedWorker keeps its state': manyEdits(2, 'shared'),
  })
}
