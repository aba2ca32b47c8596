import { QUOTA_BYTES } from './drivers/driver.ts'
import { expect, test } from './harness.ts'

test('a value that could not be read back is refused at the write, and the other keys go on', async ({
  tab,
  name,
}) => {
  const result = await tab.run(async ({ open, failureOf, stored }, name) => {
    const { store } = open({ storage: { name }, hasView: true })
    const { reason } = await failureOf(store.dispatch('hideChain', 1500))
    await store.dispatch('save', { count: 1 })
    return [reason, await stored(name)]
  }, name)
  expect(result).toEqual(['unstorable', { count: 1, log: [] }])
})

test('a database that has a value too deep to read opens its other keys, and says which', async ({
  tab,
  name,
  engine,
}) => {
  test.skip(engine !== 'chromium', 'Only Chromium writes deeper than it reads.')
  const result = await tab.run(async ({ plant, open, until, nest }, name) => {
    const head = {
      database: 'old',
      version: 1,
      revision: 'a',
      position: 0,
      weights: new Map([['secret', 9e4]]),
    }
    const objectStores = { state: { count: 5, secret: nest(1500) }, meta: { head }, log: {} }
    await plant(name, { databaseVersion: 2, objectStores })
    const { store, errors } = open({ storage: { name }, hasView: true })
    await store.dispatch('save', { log: ['on'] })
    await until(() => errors.length)
    return [store.getState(), errors.map(({ reason, message }) => [reason, message.includes('"secret"')])]
  }, name)
  expect(result).toEqual([{ count: 5, log: ['on'] }, [['unreadable', true]]])
})

test('calls that wait at a sign-out store nothing, and one that is made right after it runs', async ({
  tab,
  name,
}) => {
  const state = await tab.run(async ({ open, settled, stored }, name) => {
    const { store } = open({ storage: { name, follow: true } })
    await store.ready
    for (let note = 0; note < 50; note++) store.dispatch('noteSlowly', 'private').catch(() => {})
    await settled(indexedDB.deleteDatabase(name))
    await store.dispatch('save', { count: 1 })
    return stored(name)
  }, name)
  expect(state).toEqual({ count: 1, log: [] })
})

test("a key with a Blob is no conflict when another tab's write to another key makes a snapshot @files", async ({
  tab,
  name,
}) => {
  const result = await tab.run(async ({ open, stored }, name) => {
    const storage = { name, follow: true }
    const { store, errors } = open({ storage, hearsNoNews: true })
    const photo = new Blob(['photo'])
    await store.dispatch('save', { profile: { name: 'Ada', photo } })
    await open({ storage }).store.dispatch('save', { heavy: 'x'.repeat(1_200_000) })
    await store.setIn(['profile', 'name'], 'Grace')
    await store.dispatch('save', {})
    const profile = (await stored(name)).profile as { name: string; photo: Blob }
    return [profile.name, await profile.photo.text(), errors]
  }, name)
  expect(result).toEqual(['Grace', 'photo', []])
})

test('a File whose original has gone keeps no other key from being stored @files', async ({ tab, name }) => {
  const count = await tab.run(async ({ open, stored }, name) => {
    const folder = await navigator.storage.getDirectory()
    const handle = await folder.getFileHandle('picked', { create: true })
    const writer = await handle.createWritable()
    await writer.write('text')
    await writer.close()
    const { store } = open({ storage: { name } })
    await store.dispatch('save', { file: await handle.getFile() })
    await folder.removeEntry('picked').catch(() => {})
    await store.dispatch('save', { heavy: 'x'.repeat(1_200_000), count: 1 })
    await store.dispatch('save', { heavy: 'y'.repeat(1_200_000), count: 2 })
    return (await stored(name)).count
  }, name)
  expect(count).toBe(2)
})

test('at a full quota, emptying a big key frees its space, and saving goes on @quota @kill', async ({
  startBrowser,
  name,
}) => {
  // A browser of its own, since this leaves no room for other cases.
  const tab = await startBrowser()
  const result = await tab.run(
    async ({ open, stored }, name, quota) => {
      function noise(bytes: number): Uint8Array {
        const all = new Uint8Array(bytes)
        for (let at = 0; at < bytes; at += 65_536) crypto.getRandomValues(all.subarray(at, at + 65_536))
        return all
      }
      const { store } = open({ storage: { name }, hasView: true })
      await store.dispatch('save', { secret: noise(quota / 2) })
      let failure: { reason?: string } | undefined
      for (let count = 0; !failure; count++)
        await store.dispatch('save', { [`key ${count}`]: noise(200_000) }).catch((error) => (failure = error))
      await store.dispatch('save', { secret: null })
      await store.dispatch('save', { count: 1, more: noise(1_000_000) })
      const { secret, count } = await stored(name)
      return [failure.reason, secret, count]
    },
    name,
    QUOTA_BYTES,
  )
  expect(result).toEqual(['quota', null, 1])
})

test('a follower that is busy holds up no write of another, and its own commit is stored @busy', async ({
  tab,
  name,
}) => {
  const state = await tab.run(async ({ open, stored, until }, name) => {
    const [busy, writer] = [1, 2].map(() => open({ storage: { name, follow: true } }).store)
    await Promise.all([busy.ready, writer.ready])
    await writer.dispatch('save', { count: 1 })
    void busy.dispatch('block', 1000)
    void busy.dispatch('note', 'late')
    void busy.dispatch('hang')
    await writer.dispatch('save', { count: 2 })
    await until(async () => ((await stored(name)).log as unknown[]).length)
    await writer.dispatch('save', { count: 3 })
    return stored(name)
  }, name)
  expect(state).toEqual({ count: 3, log: ['late'] })
})
