import { expect, test, type Tab } from './harness.ts'
import type { Options } from './site/kit.ts'

const ITEMS = ['a', 'b', 'c', 'd']

const join = (tab: Tab, options: Options) =>
  tab.run(({ stateOnOpening }, given) => stateOnOpening(given), options)
const order = (tab: Tab, item: string) =>
  tab.run(({ current }, given) => current().store.dispatch('order', given), item)
const pendingIn = (tab: Tab) => tab.run(({ current }) => current().store.query('durable/pending'))
const stateIn = (tab: Tab) => tab.run(({ current }) => current().store.getState())
const comeOnline = (tab: Tab) => tab.run(() => dispatchEvent(new Event('online')))

async function expectDone(tab: Tab, name: string, ...log: string[]): Promise<void> {
  await expect.poll(() => pendingIn(tab)).toEqual([])
  const state = { count: log.length, log }
  await expect.poll(() => tab.run(({ stored }, given) => stored(given), name)).toEqual(state)
  expect([await stateIn(tab), await tab.run(({ current }) => current().errors)]).toEqual([state, []])
}

for (const [kind, isShared] of [
  ['workers of their own', false],
  ['a shared worker', true],
] as const) {
  const optionsFor = (name: string, steps = ['pay']): Options => ({
    script: '/orders.worker.js',
    isShared,
    storage: { name },
    steps,
  })

  test.describe(`tabs with ${kind}`, () => {
    test('work offline and close, and the next tab sends all in order', async ({
      tab,
      newTab,
      name,
      api,
    }) => {
      api.mode = 'offline'
      const tabs = [await newTab(), await newTab()]
      for (const each of tabs) await join(each, optionsFor(name))
      for (const [at, item] of ITEMS.entries()) await order(tabs[at % 2], item)
      await expect.poll(() => stateIn(tabs[0])).toEqual({ count: 4, log: ITEMS })
      for (const each of tabs) await each.close()

      expect(await join(tab, optionsFor(name))).toEqual({ count: 4, log: ITEMS })
      api.mode = 'online'
      await comeOnline(tab)
      await expectDone(tab, name, ...ITEMS)
      expect(api.received).toEqual(['pay a', 'pay b', 'pay c', 'pay d'])
    })

    test('go on after the browser is killed in mid-request @kill', async ({ startBrowser, name, api }) => {
      api.mode = 'hanging'
      const victim = await startBrowser()
      await join(victim, optionsFor(name))
      for (const item of 'ab') await order(victim, item)
      await expect.poll(() => api.received).toEqual(['pay a'])
      await victim.kill()

      api.mode = 'online'
      const tab = await startBrowser()
      await join(tab, optionsFor(name))
      await expectDone(tab, name, 'a', 'b')
      expect([api.received, api.done]).toEqual([
        ['pay a', 'pay a', 'pay b'],
        ['pay a', 'pay b'],
      ])
    })

    test('keep an entry through a release that lacks its action, for one that adds a step', async ({
      tab,
      newTab,
      name,
      api,
    }) => {
      api.mode = 'hanging'
      const old = await newTab()
      await join(old, optionsFor(name))
      await order(old, 'a')
      await expect.poll(() => api.done).toEqual(['pay a'])
      await old.close()

      api.mode = 'online'
      expect(await join(tab, optionsFor(name, []))).toEqual({ count: 0, log: [] })
      expect(await pendingIn(tab)).toMatchObject([{ action: 'order', args: ['a'] }])
      await join(await newTab(), optionsFor(name, ['pay', 'ship']))
      await expectDone(tab, name, 'a')
      expect(api.done).toEqual(['pay a', 'ship a'])
    })

    test('send nothing that waited at a sign-out', async ({ tab, newTab, name, api }) => {
      api.mode = 'offline'
      const other = await newTab()
      for (const each of [tab, other]) await join(each, optionsFor(name))
      await order(tab, 'private')
      await order(other, 'private')
      await tab.run(({ settled }, given) => settled(indexedDB.deleteDatabase(given)), name)
      api.mode = 'online'
      await order(tab, 'next')
      await expect.poll(() => stateIn(other)).toEqual({ count: 1, log: ['next'] })
      await expectDone(other, name, 'next')
      expect(api.received).toEqual(['pay next'])
    })
  })
}

type Mishap = (tab: Tab) => Promise<undefined | (() => Promise<unknown>)>

/** Each befalls a tab, and gives what ends it, if the tab can come back. */
const mishaps: [string, Mishap][] = [
  ['closes', (tab) => tab.close().then(() => undefined)],
  [
    'crashes @cdp',
    async (tab) => {
      const session = await tab.cdp!()
      await new Promise((resolve) => {
        session.once('Inspector.targetCrashed', resolve)
        session.send('Page.crash').catch(() => {})
      })
      return undefined
    },
  ],
  [
    'freezes @cdp',
    async (tab) => {
      const session = await tab.cdp!()
      await session.send('Page.setWebLifecycleState', { state: 'frozen' })
      return () => session.send('Page.setWebLifecycleState', { state: 'active' })
    },
  ],
  [
    'hangs',
    async (tab) => {
      await tab.run(({ current }) => void current().store.dispatch('block', 9000))
      return () => tab.run(({ current }) => current().store.dispatch('block', 0))
    },
  ],
]

for (const [how, befall] of mishaps) {
  test(`another tab takes over a queue and an exclusive saga from one that ${how}`, async ({
    tab,
    newTab,
    name,
    api,
  }) => {
    const options = { script: '/orders.worker.js', storage: { name }, holds: name }
    const isHolder = async (which: Tab) => !!(await stateIn(which)).isHolder
    api.mode = 'hanging'
    const first = await newTab()
    await join(first, options)
    await order(first, 'a')
    await expect.poll(async () => [api.received, await isHolder(first)]).toEqual([['pay a'], true])
    await join(tab, options)
    await order(tab, 'b')
    expect(await isHolder(tab)).toBe(false)

    api.mode = 'online'
    const recover = await befall(first)
    await expect.poll(async () => [await pendingIn(tab), await isHolder(tab)]).toEqual([[], true])
    expect(api.received).toEqual(['pay a', 'pay a', 'pay b'])
    if (!recover) return

    await recover()
    await expect.poll(() => stateIn(first)).toEqual({ count: 2, log: ['a', 'b'], isHolder: false })
    await tab.load()
    await expect.poll(() => isHolder(first)).toBe(true)
    expect(api.done).toEqual(['pay a', 'pay b'])
  })
}
