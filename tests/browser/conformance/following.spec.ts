import { expect, test, type Tab } from './harness.ts'
import type { Options } from './site/kit.ts'

const join = (tab: Tab, options: Options) =>
  tab.run(({ stateOnOpening }, given) => stateOnOpening(given), options)
const save = (tab: Tab, patch: object) =>
  tab.run(({ current }, given) => current().store.dispatch('save', given), patch)
const storedIn = (tab: Tab, name: string) => tab.run(({ stored }, given) => stored(given), name)
const reasonsIn = (tab: Tab) => tab.run(({ current }) => current().errors.map(({ reason }) => reason))
const expectState = (tab: Tab, state: object) =>
  expect.poll(() => tab.run(({ current }) => current().store.getState())).toEqual(state)

test('tabs with workers of their own share one state', async ({ tab, newTab, name }) => {
  const tabs = [tab, await newTab()]
  for (const each of tabs) await join(each, { storage: { name, follow: true } })
  // Both write at once, each to a key of its own.
  await tabs[0].run(({ current }) => {
    void (async () => {
      for (let count = 1; count <= 10; count++) await current().store.dispatch('add', 1)
    })()
  })
  await save(tabs[1], { log: ['second'] })
  const state = { count: 10, log: ['second'] }
  for (const each of tabs) await expectState(each, state)
  expect([await storedIn(tab, name), await reasonsIn(tabs[0]), await reasonsIn(tabs[1])]).toEqual([
    state,
    [],
    [],
  ])
})

test('of two workers that change one key at once, one is told, and both end up equal', async ({
  tab,
  name,
}) => {
  const { lost, states } = await tab.run(async ({ open, until, stored }, name) => {
    const stores = [1, 2].map(() => open({ storage: { name, follow: true }, hearsNoNews: true }).store)
    await Promise.all(stores.map(({ ready }) => ready))
    const outcomes = await Promise.allSettled(
      stores.map((store, at) => store.dispatch('save', { count: at + 1 })),
    )
    await until(() => stores[0].getState().count === stores[1].getState().count)
    return {
      lost: outcomes.flatMap((outcome) =>
        'reason' in outcome ? [[outcome.reason.reason, outcome.reason.unsaved]] : [],
      ),
      states: [stores[0].getState(), await stored(name)],
    }
  }, name)
  expect([lost, states[0]]).toEqual([[['conflict', { count: 3 - Number(states[1].count) }]], states[1]])
})

test('a frozen tab holds nobody up, and follows when it wakes @cdp', async ({ tab, newTab, name }) => {
  const sleeper = await newTab()
  for (const each of [tab, sleeper]) await join(each, { storage: { name, follow: true } })
  const session = await sleeper.cdp!()
  await session.send('Page.setWebLifecycleState', { state: 'frozen' })
  for (const count of [1, 2, 3]) await save(tab, { count })
  await session.send('Page.setWebLifecycleState', { state: 'active' })
  await save(sleeper, { log: ['awake'] })
  for (const each of [tab, sleeper]) await expectState(each, { count: 3, log: ['awake'] })
})

for (const [kind, isShared, follow] of [
  ['a shared worker', true, false],
  ['workers that follow', false, true],
] as const) {
  test(`signing out with two tabs on ${kind} leaves none of the old data`, async ({ tab, newTab, name }) => {
    const other = await newTab()
    const options = { id: name, isShared, isSupervised: true, storage: { name, follow } }
    for (const each of [tab, other]) await join(each, options)
    await save(tab, { log: ['private'], token: 'private' })
    await expectState(other, { count: 0, log: ['private'], token: 'private' })
    await tab.run(({ settled }, name) => settled(indexedDB.deleteDatabase(name)), name)
    await tab.load()
    await join(tab, options)
    await save(tab, { count: 1 })
    await expectState(other, { count: 1, log: [] })
    expect(await storedIn(tab, name)).toEqual({ count: 1, log: [] })
    expect([await reasonsIn(tab), await reasonsIn(other)]).toEqual([[], follow ? [] : ['deleted']])
  })
}

test('a key that one tab has deleted does not come back when another’s worker restarts', async ({
  tab,
  name,
}) => {
  const state = await tab.run(async ({ open, stored }, name) => {
    const { store } = open({ storage: { name } })
    await store.dispatch('save', { token: 'secret' })
    const other = open({ storage: { name }, isSupervised: true })
    await other.store.ready
    await store.dispatch('remove', 'token')
    await store.dispatch('save', {})
    other.restart()
    await other.store.dispatch('save', { count: 1 })
    return stored(name)
  }, name)
  expect(state).toEqual({ count: 1, log: [] })
})

test('a store whose site data is cleared keeps its memory, and says so @cdp', async ({ tab, name }) => {
  await join(tab, { storage: { name, follow: true } })
  await save(tab, { count: 1 })
  const origin = await tab.run(() => location.origin)
  await (await tab.cdp!()).send('Storage.clearDataForOrigin', { origin, storageTypes: 'indexeddb' })
  await expect.poll(() => reasonsIn(tab)).toEqual(['evicted'])
  await expectState(tab, { count: 1, log: [] })
  expect(await storedIn(tab, name)).toEqual({})
})

test('four workers that each edit their own row 20 times a second lose nothing, and end equal', async ({
  tab,
  name,
}) => {
  const { counts, errors } = await tab.run(async ({ open, until, rowCounts }, name) => {
    const opened = [0, 1, 2, 3].map(() => open({ storage: { name, follow: true } }))
    for (let edit = 0; edit < 40; edit++) {
      opened.forEach(({ store }, id) => void store.dispatch('countRow', id))
      await new Promise((resolve) => setTimeout(resolve, 50))
    }
    await Promise.allSettled(opened.map(({ store }) => store.dispatch('save', {})))
    const all = () => opened.map(({ store }) => rowCounts(store.getState()).join())
    await until(() => new Set(all()).size === 1)
    return { counts: all()[0], errors: opened.flatMap((each) => each.errors) }
  }, name)
  expect([counts, errors]).toEqual(['40,40,40,40', []])
})
