import { serialize } from 'node:v8'
import { replace } from 'sidesaga/worker'
import { describe, expect, test } from 'vitest'
import { spell } from '../support/exact.ts'
import { random, seedCount } from '../support/random.ts'
import { anyValue, edit, partsOf } from '../sync/edits.ts'
import { database, spy, until } from './storage.ts'

const SEEDS = seedCount(30)
const sorted = (state) => spell(Object.entries(structuredClone(state)).sort(([a], [b]) => (a < b ? -1 : 1)))

test(
  'random edits come back exact, in a follower and on opening',
  { timeout: 30_000 + SEEDS * 500 },
  async () => {
    for (let seed = 0; seed < SEEDS; seed++) {
      const choose = random(seed)
      const db = database()
      let state = { a: anyValue(choose), b: [anyValue(choose), anyValue(choose)], c: anyValue(choose) }
      const options = { storage: { follow: true }, actions: { next: () => replace(state) } }
      const stores = [await db.open(options), await db.open(options)]
      for (let step = 0; step < 12; step++) {
        const [writer, follower] = choose.shuffle(stores)
        const held = step ? writer.handle.getState() : state
        state = { ...edit(choose, held, partsOf(held)), step }
        await writer.handle.dispatch('next')
        while (follower.handle.getState().step !== step) await new Promise(setImmediate)
        expect(sorted(follower.handle.getState()), `seed ${seed}, step ${step}`).toBe(sorted(state))
      }
      expect(sorted(await db.stored()), `seed ${seed}`).toBe(sorted(state))
      await Promise.all(stores.map(({ handle }) => handle.stop()))
    }
  },
)

const row = (id) => ({
  title: `Row ${id}`,
  id: `r${id}`,
  tags: ['a', `t${id}`],
  owner: { since: new Date(id) },
})
const rows = () => Array.from({ length: 1000 }, (_, id) => row(id))
const entries = () => rows().map((each) => [each.id, each])
const retitled = (each) => ({ ...each, title: 'Changed' })

const changes = [
  ['a row is edited', rows, (list) => list.with(700, retitled(list[700]))],
  [
    'two far rows are edited',
    rows,
    (list) => list.map((each, at) => (at % 900 === 9 ? retitled(each) : each)),
  ],
  ['a row is put first', rows, (list) => [row(-1), ...list]],
  ['rows go, here and there', rows, (list) => list.filter((_, at) => at % 300)],
  ['a row moves', rows, (list) => [...list.slice(1), list[0]]],
  ['a refetch has a new row', rows, () => rows().toSpliced(700, 0, row(-1))],
  [
    'a row is edited by id',
    () => Object.fromEntries(entries()),
    (byId) => ({ ...byId, r9: retitled(byId.r9) }),
  ],
  ['an id is put first', () => Object.fromEntries(entries()), (byId) => ({ first: row(-1), ...byId })],
  [
    'a Map loses an entry',
    () => new Map(entries()),
    (map) => new Map([...map].filter(([id]) => id !== 'r9')),
  ],
  ['a Set gains a member', () => new Set(rows().map(({ id }) => id)), (set) => new Set(set).add('new')],
  ['a number changes', () => Array.from({ length: 9000 }, (_, at) => at % 2), (list) => list.with(70, 1)],
  ['a long text is edited', () => 'word '.repeat(9000), (text) => `${text.slice(0, 99)}😀${text.slice(100)}`],
  ['a typed array is edited', () => new Float64Array(9000), (numbers) => numbers.with(4000, 0.5)],
]

describe.each([false, true])('a write costs what changed (mutable: %s)', (mutable) => {
  test.each(changes)('when %s', async (_, make, change) => {
    const db = database()
    const actions = { change: ({ deep }) => ({ deep: { ...deep, data: change(deep.data) } }) }
    const { handle } = await db.open({
      state: { deep: { data: make() } },
      actions,
      mutable,
      view: () => ({}),
    })
    await handle.dispatch('save')
    const add = spy(IDBObjectStore.prototype, 'add')
    await handle.dispatch('change')
    await handle.dispatch('save')
    expect(add.mock.calls.map(([entry]) => entry.edits.length && serialize(entry).length < 800)).toEqual([
      true,
    ])
    expect(spell((await db.stored()).deep.data)).toBe(spell(change(make())))
  })
})

test('bytes are stored if they change under a new view, or replace a buffer that was transferred', async () => {
  const db = database()
  const { handle } = await db.open({ view: () => ({}) })
  const bytes = new Uint8Array(1000)
  await handle.dispatch('save', { bytes })
  await handle.dispatch('save', { bytes: bytes.fill(1).subarray() })
  expect((await db.stored()).bytes[999]).toBe(1)
  await handle.dispatch('save', { bytes: structuredClone(bytes, { transfer: [bytes.buffer] }).fill(2) })
  expect((await db.stored()).bytes[999]).toBe(2)
})

test('a cycle is still one after an edit', async () => {
  const db = database()
  const { handle } = await db.open()
  const treeOf = (...names) => {
    const root = { children: [] }
    root.children.push(...names.map((name) => ({ name, parent: root })))
    return root
  }
  for (const names of [[], ['a'], ['b'], ['b', 'c'], ['b', 'c']]) {
    await handle.dispatch('save', { tree: treeOf(...names) })
    const { tree } = await db.stored()
    expect(tree.children.map(({ name, parent }) => parent === tree && name)).toEqual(names)
  }
})

test('a snapshot absorbs a long log, and frees what was dropped, with no store going stale', async () => {
  const db = database()
  const { handle } = await db.open()
  await handle.dispatch('save', { rows: rows() })
  const idle = await db.open()
  await until(async () => !(await db.records()).log.length)
  await idle.dispatch('save', { rows: [] })
  await until(async () => serialize(await db.records()).length < 1000)

  for (let count = 0; count < 520; count++) await idle.handle.dispatch('save', { count })
  await until(async () => (await db.records()).log.length < 500)
  expect([idle.errors, await db.stored()]).toEqual([[], { rows: [], count: 519 }])
})
