import { expect, test, type Tab } from './harness.ts'

const join = (tab: Tab, id: string, isSupervised = true) =>
  tab.run(({ stateOnOpening }, options) => stateOnOpening(options), { id, isShared: true, isSupervised })

const add = (tab: Tab, n: number) => tab.run(({ current }, n) => current().store.dispatch('add', n), n)

const expectCount = (tab: Tab, count: number) =>
  expect.poll(() => tab.run(({ current }) => current().store.getState().count)).toBe(count)

test('a late tab gets the present state, and does not reset it', async ({ tab, newTab, name }) => {
  await join(tab, name)
  await add(tab, 5)
  const late = await newTab()
  const count = await late.run(async ({ createStore }, id) => {
    const worker = new SharedWorker('/store.worker.js', { type: 'module', name: JSON.stringify({ id }) })
    const store = createStore({ count: -1 }, worker)
    await store.dispatch('add', 1)
    return store.getState().count
  }, name)
  expect(count).toBe(6)
  await expectCount(tab, 6)
})

test("a value that cannot leave the worker's process is refused alone", async ({ tab, newTab, name }) => {
  const options = { id: name, isShared: true, script: '/store.worker.js?wasm' }
  const connect = (to: Tab) => to.run(({ stateOnOpening }, given) => stateOnOpening(given), options)
  await connect(tab)
  const error = await tab.run(({ current, failureOf }) => failureOf(current().store.dispatch('putModule')))
  expect(error).toMatchObject({ code: 'NOT_CLONEABLE', message: expect.stringContaining('code[0]') })
  await add(tab, 1)
  expect(await connect(await newTab())).toMatchObject({ count: 1 })
})

test("each tab's calls keep their order, and all mirrors agree", async ({ tab, newTab, name }) => {
  const tabs = [tab, await newTab()]
  for (const each of tabs) await join(each, name)
  for (const [who, each] of tabs.entries()) {
    await each.run(({ current, until }, who) => {
      const { store } = current()
      // Both begin when the second has said that it is ready, so that their calls interleave.
      void store.dispatch('add', 1)
      void until(() => store.getState().count === 2).then(async () => {
        for (let turn = 0; turn < 100; turn++) {
          const call = store.dispatch('note', [who, turn])
          if (turn % 5 === 0) await call
        }
      })
    }, who)
  }
  const logs: number[][][] = []
  for (const each of tabs) {
    await expect.poll(() => each.run(({ current }) => current().store.getState().log.length)).toBe(200)
    logs.push(await each.run(({ current }) => current().store.getState().log as number[][]))
  }
  expect(logs[0]).toEqual(logs[1])
  for (const who of [0, 1])
    expect(logs[0].filter(([by]) => by === who).map(([, turn]) => turn)).toEqual([...Array(100).keys()])
})

const departures: [how: string, isSupervised: boolean, leave: (tab: Tab) => Promise<void>][] = [
  ['closes', false, (tab) => tab.close()],
  ['vanishes without a word, under supervise', true, (tab) => tab.close()],
  ['destroys its supervised store', true, (tab) => tab.run(({ current }) => current().store.destroy())],
]

for (const [how, isSupervised, leave] of departures) {
  test(`watches and sagas are freed, and the others carry on, when a tab ${how}`, async ({
    tab,
    newTab,
    name,
  }) => {
    await join(tab, name)
    const leaver = await newTab()
    if (isSupervised)
      await leaver.run(() => addEventListener('pagehide', (event) => event.stopImmediatePropagation()))
    await join(leaver, name, isSupervised)
    await leaver.run(({ current }) => {
      void current().store.dispatch('wait')
      return new Promise((resolve) => current().store.watch('count', [], resolve))
    })
    const seen = () => tab.run(({ current, seen }) => seen(current().store))
    expect(await seen()).toMatchObject({ waiting: 1, countRuns: 1 })
    await leave(leaver)
    await expect.poll(seen).toMatchObject({ waiting: 0 })
    await add(tab, 1)
    expect(await seen()).toMatchObject({ countRuns: 1 })
  })
}

test('when the shared worker dies, all tabs meet again in a new one', async ({ tab, newTab, name }) => {
  const other = await newTab()
  for (const each of [tab, other]) await join(each, name)
  await add(tab, 1)
  await expectCount(other, 1)
  await tab.run(({ current, failureOf }) => failureOf(current().store.dispatch('closeSelf')))
  await add(tab, 1)
  await expectCount(other, 2)
})

test('a frozen tab stalls nobody, and catches up @cdp', async ({ tab, newTab, name }) => {
  await join(tab, name)
  const sleeper = await newTab()
  await join(sleeper, name)
  const session = await sleeper.cdp!()
  await session.send('Page.setWebLifecycleState', { state: 'frozen' })
  await tab.run(async ({ current }) => {
    for (let call = 0; call < 300; call++) await current().store.dispatch('add', 1)
  })
  expect(await sleeper.run(({ current }) => current().store.getState().count)).toBe(0)
  await session.send('Page.setWebLifecycleState', { state: 'active' })
  await expectCount(sleeper, 300)
})

for (const isSupervised of [false, true]) {
  test(`going back reconnects ${isSupervised ? 'a supervised' : 'a'} tab`, async ({ tab, newTab, name }) => {
    await join(tab, name)
    const traveller = await newTab()
    await join(traveller, name, isSupervised)
    await traveller.load('/elsewhere')
    await add(tab, 3)
    await traveller.run(() => void setTimeout(() => history.back()))
    await expect(async () => expect(await traveller.run(() => location.pathname)).toBe('/')).toPass()
    // Whether a page comes back alive from the back/forward cache is the browser's choice.
    const isAlive = await traveller.run(({ current }) => !!current())
    if (!isAlive) await join(traveller, name, isSupervised)
    await add(traveller, 1)
    for (const each of [tab, traveller]) await expectCount(each, 4)
    expect(await traveller.run(({ current }) => current().errors)).toEqual([])
  })
}

test('a supervised tab lets go while it is hidden, and catches up with no failure', async ({ tab, name }) => {
  const result = await tab.run(async ({ open, seen, until, failureOf }, id) => {
    const stayer = open({ id, isShared: true }).store
    const { store, errors } = open({ id, isShared: true, isSupervised: true })
    const watched: unknown[] = []
    store.watch('count', [], (count) => watched.push(count))
    const inFlight = failureOf(store.dispatch('wait'))
    await seen(store)
    dispatchEvent(new PageTransitionEvent('pagehide', { persisted: true }))
    await until(async () => !(await seen(stayer)).waiting)
    await stayer.dispatch('add', 3)
    dispatchEvent(new PageTransitionEvent('pageshow', { persisted: true }))
    await until(() => watched.length > 1)
    return [(await inFlight).code, store.getState().count, watched, errors]
  }, name)
  expect(result).toEqual(['CANCELLED', 3, [0, 3], []])
})
