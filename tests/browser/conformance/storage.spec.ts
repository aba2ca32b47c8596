import { expect, test } from './harness.ts'

test('a reload restores the state before ready, with every type intact', async ({ tab, name }) => {
  await tab.run(async ({ open, oddities }, name) => {
    const { store } = open({ storage: { name } })
    await store.dispatch('save', { odd: oddities(), gone: 1, ['__proto__']: 'data' })
    await store.dispatch('remove', 'gone')
    await store.dispatch('save', { count: 5 })
  }, name)
  await tab.load()
  const [restored, expected] = await tab.run(async ({ stateOnOpening, oddities, spell }, name) => {
    const expected = { count: 5, log: [], ['__proto__']: 'data', odd: oddities() }
    return [spell(await stateOnOpening({ storage: { name } })), spell(expected)]
  }, name)
  expect(restored).toBe(expected)
})

test('only changed keys are written, and rapid commits share a write', async ({ tab, name }) => {
  const { written, count } = await tab.run(async ({ open, seen, stored }, name) => {
    const { store } = open({ storage: { name } })
    await store.dispatch('save', {})
    const before = (await seen(store)).written.length
    for (let call = 0; call < 500; call++) void store.dispatch('add', 1)
    await store.dispatch('save', {})
    return {
      written: (await seen(store)).written.slice(before),
      count: (await stored(name)).count,
    }
  }, name)
  expect([new Set(written), count]).toEqual([new Set(['count']), 500])
  expect(written.length).toBeLessThan(500)
})

test('keys limits what is stored, and what is restored', async ({ tab, name }) => {
  const result = await tab.run(async ({ open, stored, stateOnOpening }, name) => {
    await open({ storage: { name, keys: ['count', 'log'] } }).store.dispatch('save', {
      count: 1,
      log: [1],
      draft: 'x',
    })
    return [await stored(name), await stateOnOpening({ storage: { name, keys: ['count'] } })]
  }, name)
  expect(result).toEqual([
    { count: 1, log: [1] },
    { count: 1, log: [] },
  ])
})

test('state that is changed in place is stored under mutable', async ({ tab, name }) => {
  const state = await tab.run(async ({ open, stateOnOpening }, name) => {
    const { store } = open({ storage: { name }, mutable: true })
    for (const entry of ['a', 'b'])
      await Promise.all([store.dispatch('pushInPlace', entry), store.dispatch('save', {})])
    return stateOnOpening({ storage: { name } })
  }, name)
  expect(state.log).toEqual(['a', 'b'])
})

test('an inline store is stored too', async ({ tab, name }) => {
  const result = await tab.run(
    async ({ createInlineStore, defineStore, indexedDb, stateOnOpening, until, stored }, name) => {
      const store = createInlineStore(
        {},
        defineStore({ set: () => ({ count: 4 }) }, { state: { count: 0 } }),
        {
          persist: indexedDb({ name, version: 1 }),
        },
      )
      const before = store.status
      await store.dispatch('set')
      store.destroy()
      await until(async () => (await stored(name)).count)
      return [before, (await stateOnOpening({ storage: { name } })).count]
    },
    name,
  )
  expect(result).toEqual(['connecting', 4])
})

test('the fixture of format 1 opens, as it is, and the first write upgrades it', async ({ tab, name }) => {
  const result = await tab.run(async ({ format1, plant, open, dump, stored, spell }, name) => {
    await plant(name, format1)
    const { store } = open({ storage: { name, version: 3 } })
    await store.ready
    const opened = [store.getState(), await dump(name)].map((value) => spell(value))
    await store.dispatch('save', { count: 43 })
    const { state } = format1.objectStores
    return {
      actual: [...opened, spell(await stored(name, 3))],
      expected: [state, format1, { ...state, count: 43 }].map((value) => spell(value)),
      format: (await dump(name)).databaseVersion,
    }
  }, name)
  expect([result.actual, result.format]).toEqual([result.expected, 2])
})

test('format 1 opens with every kind of value that it can hold, and the upgrade keeps them', async ({
  tab,
  name,
  engine,
}) => {
  const [expected, ...found] = await tab.run(
    async ({ storables, spellStorables, plant, open, stored }, name, holdsFiles) => {
      const state = { ...(await storables()), ...(!holdsFiles && { files: [] }) }
      await plant(name, {
        databaseVersion: 1,
        objectStores: { meta: { head: { version: 1, revision: 'r' } }, state },
      })
      const { store } = open({ storage: { name } })
      await store.ready
      const opened = store.getState()
      await store.dispatch('save', { count: 1 })
      const upgraded = await stored(name)
      await open({ storage: { name: `${name} log` } }).store.dispatch('save', state)
      return Promise.all([state, opened, upgraded, await stored(`${name} log`)].map(spellStorables))
    },
    name,
    // Automation puts WebKit in a private session, whose IndexedDB refuses Blobs.
    engine !== 'webkit',
  )
  expect(found).toEqual([expected, expected, expected])
})

test('the fixture of format 2 opens, and takes a further write', async ({ tab, name }) => {
  const { actual, expected } = await tab.run(async (kit, name) => {
    const {
      format2,
      stateOfFormat2,
      plant,
      stored,
      spell,
      createInlineStore,
      defineStore,
      slice,
      indexedDb,
    } = kit
    await plant(name, format2)
    const opened = await stored(name, 3)
    const slices = { form: slice({ state: { text: '', hint: 'Write here', added: 1 }, actions: {} }) }
    const store = createInlineStore({}, defineStore({}, { slices }), {
      persist: indexedDb({ name, version: 3 }),
    })
    await store.ready
    store.destroy()
    await kit.open({ storage: { name, version: 3 } }).store.dispatch('save', { count: 43 })
    return {
      actual: [opened, store.getState().form, await stored(name, 3)].map((value) => spell(value)),
      expected: [stateOfFormat2, { text: 'Dear Grace,', added: 1 }, { ...stateOfFormat2, count: 43 }].map(
        (value) => spell(value),
      ),
    }
  }, name)
  expect(actual).toEqual(expected)
})

test('old data is migrated and stored once, even by two stores at a time', async ({ tab, name }) => {
  const result = await tab.run(async ({ open, stateOnOpening, stored }, name) => {
    await open({ storage: { name } }).store.dispatch('save', { old: 'value' })
    const storage = { name, version: 2, migration: 'rename' } as const
    const states = await Promise.all([stateOnOpening({ storage }), stateOnOpening({ storage })])
    return [...states, await stateOnOpening({ storage }), await stored(name, 2)]
  }, name)
  expect(result).toEqual(Array(4).fill({ count: 0, log: [], renamed: 'value', from: 1 }))
})

const ours = (version: number) => ({ meta: { head: { version, revision: 'r' } }, state: { count: 1 } })
const unusable = [
  ['is newer than the code', 1, ours(3), 'rename', /holds version 3.*Reload/],
  ['has a newer format', 3, ours(2), 'rename', /newer format/],
  ['is unreadable', 1, { ...ours(2), meta: { head: 'junk' } }, 'rename', /unreadable/],
  ['belongs to another program', 1, { photos: { a: 1 } }, 'rename', /another program/],
  ['has no migration', 1, ours(1), undefined, /migrate function/],
  ['makes migrate throw', 1, ours(1), 'throws', /bad migration/],
  ['migrates to nothing', 1, ours(1), 'forgetful', /return the new state/],
  ['migrates to what cannot be stored', 1, ours(1), 'uncloneable', /"later"/],
] as const

for (const [fault, databaseVersion, objectStores, migration, message] of unusable) {
  test(`data that ${fault} fails the start, and is left untouched`, async ({ tab, name }) => {
    const planted = { databaseVersion, objectStores }
    const result = await tab.run(
      async ({ plant, open, failureOf, dump }, planted, storage) => {
        await plant(storage.name, planted)
        const { store } = open({ storage })
        const { code, message } = await failureOf(store.dispatch('add', 1))
        return [code, message, store.status, await dump(storage.name)]
      },
      planted,
      { name, version: 2, migration },
    )
    expect(result).toEqual(['STORAGE', expect.stringMatching(message), 'failed', planted])
  })
}
