import { QUOTA_BYTES } from './drivers/driver.ts'
import { expect, test, type Tab } from './harness.ts'

const ends: [how: string, end: (tab: Tab) => Promise<void>][] = [
  ['closed', (tab) => tab.close()],
  [
    'crashed @cdp',
    async (tab) => {
      const session = await tab.cdp!()
      await new Promise((resolve) => {
        session.once('Inspector.targetCrashed', resolve)
        // A crashed page never answers.
        session.send('Page.crash').catch(() => {})
      })
    },
  ],
]

for (const [how, end] of ends) {
  test(`a tab reopens to a real state with all that was saved, when in mid-write it was ${how}`, async ({
    tab,
    newTab,
    name,
  }) => {
    let least = 0
    for (const saves of [1, 3, 6]) {
      const victim = await newTab()
      const saved = await victim.run(
        ({ open }, name, last) =>
          new Promise<number>((resolve) => {
            const onSaved = (count: number): void => (count >= last ? resolve(count) : undefined)
            void open({ storage: { name }, page: { expose: { onSaved } } }).store.dispatch('churn')
          }),
        name,
        least + saves,
      )
      await end(victim)
      const { count, twin, rows } = await tab.run(
        ({ stateOnOpening }, name) => stateOnOpening({ storage: { name } }),
        name,
      )
      expect(count).toBeGreaterThanOrEqual(saved)
      expect([twin, rows]).toEqual([count, Array(5000).fill(count)])
      least = count
    }
  })
}

test('of two stores with one name, the stale one is told and overwrites nothing', async ({ tab, name }) => {
  const result = await tab.run(async ({ open, failureOf, until, codes, stateOnOpening }, name) => {
    const [first, second, idle] = [1, 2, 3].map(() => open({ storage: { name } }))
    await Promise.all([first, second, idle].map(({ store }) => store.ready))
    idle.store.destroy()
    await first.store.dispatch('save', { count: 1 })
    await second.store.dispatch('add', 20)
    await until(() => second.errors.length)
    const heard = codes(second.errors)
    const { message } = await failureOf(second.store.dispatch('save', {}))
    await first.store.dispatch('save', { count: 2 })
    return [heard, message, first.errors, (await stateOnOpening({ storage: { name } })).count]
  }, name)
  expect(result).toEqual([['STORAGE'], expect.stringContaining('SharedWorker'), [], 2])
})

test('a full quota is reported, and a later commit stores what failed @quota', async ({ tab, name }) => {
  const result = await tab.run(
    async ({ open, failureOf, stored }, name, bytes) => {
      const { store } = open({ storage: { name }, hasView: true })
      await store.dispatch('save', { count: 1 })
      // Random, so that it does not compress.
      const secret = new Uint8Array(bytes)
      for (let at = 0; at < bytes; at += 65_536) crypto.getRandomValues(secret.subarray(at, at + 65_536))
      const { code, message } = await failureOf(store.dispatch('save', { count: 2, secret }))
      const during = await stored(name)
      await store.dispatch('save', { secret: null })
      return [code, message, during, await stored(name)]
    },
    name,
    QUOTA_BYTES * 1.5,
  )
  expect(result).toEqual([
    'STORAGE',
    expect.stringContaining('out of space'),
    { count: 1, log: [] },
    { count: 2, log: [], secret: null },
  ])
})

test('an upgrade that meets a full quota leaves format 1 intact @quota', async ({ tab, name }) => {
  const [reason, after, before] = await tab.run(
    async ({ format1, plant, open, failureOf, dump, spell }, name, bytes) => {
      await plant(name, format1)
      const { store } = open({ storage: { name, version: 3 }, hasView: true })
      const secret = new Uint8Array(bytes)
      for (let at = 0; at < bytes; at += 65_536) crypto.getRandomValues(secret.subarray(at, at + 65_536))
      const { reason } = await failureOf(store.dispatch('save', { count: 2, secret }))
      return [reason, spell(await dump(name)), spell(format1)]
    },
    name,
    QUOTA_BYTES * 1.5,
  )
  expect([reason, after]).toEqual(['quota', before])
})

test('an upgrade that is killed half way leaves format 1 intact', async ({ tab, newTab, name }) => {
  const victim = await newTab()
  await victim.run(async ({ format1, plant, open }, name) => {
    await plant(name, format1)
    const { store } = open({ storage: { name, version: 3 } })
    await store.dispatch('hangInWrite')
    await new Promise((resolve) => {
      new BroadcastChannel('hanging').onmessage = resolve
      void store.dispatch('set', { count: 2, log: [] })
    })
  }, name)
  await victim.close()
  const [after, before] = await tab.run(
    async ({ format1, dump, spell }, name) => [spell(await dump(name)), spell(format1)],
    name,
  )
  expect(after).toBe(before)
})

test('commits are stored though the worker is busy from then until the reload @busy', async ({
  tab,
  name,
}) => {
  await tab.run(async ({ open, stored, until }, name) => {
    const { store } = open({ storage: { name } })
    await store.ready
    for (let call = 0; call < 20; call++) void store.dispatch('add', 1)
    void store.dispatch('block', 600_000)
    await until(async () => (await stored(name)).count === 20)
  }, name)
  await tab.load()
  expect(await tab.run(({ stored }, name) => stored(name), name)).toEqual({ count: 20, log: [] })
})

test('a connection that was closed behind the store is opened again', async ({ tab, name }) => {
  const errors = await tab.run(async ({ open, stored, until, codes }, name) => {
    const { store, errors } = open({ storage: { name } })
    await store.dispatch('save', { count: 1 })
    await store.dispatch('dropConnections')
    await store.dispatch('add', 1)
    await until(async () => (await stored(name)).count === 2)
    return codes(errors)
  }, name)
  expect(errors).toEqual([])
})

test('private state that cannot be cloned is reported once by its key, and harms no other', async ({
  tab,
  name,
}) => {
  const result = await tab.run(async ({ open, until, stored }, name) => {
    const { store, errors } = open({ storage: { name }, hasView: true })
    await store.dispatch('putFunction', 'secret')
    await until(() => errors.length)
    await store.dispatch('save', { count: 1 })
    const during = await stored(name)
    await store.dispatch('save', { secret: 'plain' })
    return [errors.map(({ message }) => message), during, await stored(name)]
  }, name)
  expect(result).toEqual([
    [expect.stringMatching(/"secret".*keys.*secret\.run/)],
    { count: 1, log: [] },
    { count: 1, log: [], secret: 'plain' },
  ])
})

test('a store lets its database be deleted, and then reports that it no longer saves', async ({
  tab,
  name,
}) => {
  const error = await tab.run(async ({ open, settled, failureOf }, name) => {
    const { store } = open({ storage: { name } })
    await store.dispatch('save', { count: 1 })
    await settled(indexedDB.deleteDatabase(name))
    return failureOf(store.dispatch('save', { count: 2 }))
  }, name)
  expect(error).toMatchObject({ code: 'STORAGE', message: expect.stringContaining('deleted') })
})

test('a blocked upgrade fails the start', async ({ tab, name }) => {
  const error = await tab.run(async ({ open, settled, failureOf }, name) => {
    const stubborn = await settled(indexedDB.open(name, 1))
    await new Promise((resolve) => (indexedDB.open(name, 2).onblocked = resolve))
    return failureOf(open({ storage: { name } }).store.ready).finally(() => stubborn.close())
  }, name)
  expect(error).toMatchObject({ code: 'STORAGE', message: expect.stringContaining('blocked') })
})

test('missing IndexedDB fails the start, and supervise does not try again', async ({ tab, name }) => {
  const result = await tab.run(async ({ open, failureOf }, name) => {
    const { store, workers } = open({ storage: { name }, lacksIndexedDb: true, isSupervised: true })
    const { code, message } = await failureOf(store.ready)
    return [code, message, store.status, workers.length]
  }, name)
  expect(result).toEqual(['STORAGE', expect.stringContaining('needs IndexedDB'), 'failed', 1])
})
