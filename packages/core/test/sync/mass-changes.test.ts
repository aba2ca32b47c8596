import { serialize } from 'node:v8'
import { replace } from 'sidesaga/worker'
import { describe, expect, test } from 'vitest'
import { isEqual } from '../../src/values/equal.ts'
import { random, seedCount } from '../support/random.ts'
import { inlineStore, portStore } from '../support/stores.ts'
import { makeRows, meter } from '../support/traffic.ts'
import { commit } from './commit.ts'
import { anyValue, edit, partsOf } from './edits.ts'

const COUNT = 4000
const rows = makeRows(COUNT).map((row) => ({
  ...row,
  owner: { role: 'editor', name: `owner ${row.id}` },
  cards: [{ title: `first of ${row.id}` }, { title: `second of ${row.id}` }],
}))
const starred = rows.map((row) => ({ ...row, starred: true }))

describe('a commit that edits every row', () => {
  test('sends the changed field alone, and keeps the rest of each row', async () => {
    const { before, after, bytes } = await commit({ rows }, () => ({ rows: structuredClone(starred) }))
    expect(after.rows.filter((row, at) => row.cards !== before.rows[at].cards)).toEqual([])
    expect(bytes).toBeLessThan(COUNT * 30)
  })

  test('sends a row once that is in a list and in an index', async () => {
    const indexed = (list) => ({ list, byId: new Map(list.map((row) => [row.id, row])) })
    const { after, bytes } = await commit(indexed(rows), () => indexed(starred))
    expect(after.list.filter((row) => row !== after.byId.get(row.id))).toEqual([])
    expect(bytes).toBeLessThan(COUNT * 30)
  })

  test.each([
    [3000, 3500],
    [3500, 3000],
  ])('keeps a card that moves from row %i to row %i, and an owner that they swap', async (from, to) => {
    const next = starred
      .with(from, { ...starred[from], owner: rows[to].owner, cards: rows[from].cards.slice(1) })
      .with(to, { ...starred[to], owner: rows[from].owner, cards: [...rows[to].cards, rows[from].cards[0]] })
    const { before, after } = await commit({ rows }, () => ({ rows: next }))
    expect(after.rows[to].cards[2]).toBe(before.rows[from].cards[0])
    expect(after.rows[to].owner).toBe(before.rows[from].owner)
    expect(after.rows[from].owner).toBe(before.rows[to].owner)
  })

  test.each([0, 1, COUNT - 1, 1777])(
    'keeps the owners that it takes from %i rows further on',
    async (step) => {
      const giver = (at) => (at + step) % COUNT
      const next = rows.map((row, at) => ({ ...row, owner: null, former: rows[giver(at)].owner }))
      const { before, after } = await commit({ rows }, () => ({ rows: next }))
      expect(after.rows.filter((row, at) => row.former !== before.rows[giver(at)].owner).length).toBe(0)
    },
  )

  test('keeps a part that one late row copies from another', async () => {
    const next = starred.with(3000, { ...starred[3000], owner: rows[3500].owner, former: rows[3000].cards })
    const { before, after } = await commit({ rows }, () => ({ rows: next }))
    expect(after.rows[3000].owner).toBe(before.rows[3500].owner)
    expect(after.rows[3000].former).toBe(before.rows[3000].cards)
  })

  test('keeps the parts of rows that it moves to another key', async () => {
    const hits = starred.filter(({ id }) => id % 3).toReversed()
    const { before, after } = await commit({ rows }, () => ({ rows: [], hits }))
    expect(after.hits.filter((row) => row.cards !== before.rows[row.id].cards).length).toBe(0)
  })
})

test('rows that replace all the others keep the few parts that they take over', async () => {
  const next = makeRows(COUNT, COUNT).map((row, at) =>
    at === 3777 ? { ...row, owner: rows[3000].owner } : row,
  )
  const { before, after } = await commit({ rows }, () => ({ rows: next }))
  expect(after.rows[3777].owner).toBe(before.rows[3000].owner)
})

test('rows that are picked from a big list keep their identity when another turns up late', async () => {
  const picked = Object.fromEntries(
    rows.filter(({ id }) => id % 30 === 0).map((row) => [`at ${row.id}`, row]),
  )
  const next = { picked, fresh: makeRows(100, COUNT), late: rows[3999] }
  const { before, after } = await commit({ rows }, () => next)
  expect(Object.values(after.picked).filter((row) => row !== before.rows[row.id]).length).toBe(0)
})

test('two refetched lists whose rows differ only in their nested fields each keep their rows', async () => {
  const edges = (id) => rows.slice(0, 50).map((row) => ({ node: { [id]: row.id } }))
  const { before, after } = await commit({ users: edges('userId'), posts: edges('postId') }, () => ({
    users: edges('userId').toReversed(),
    posts: edges('postId').toReversed(),
  }))
  expect(after.posts.filter((edge, at) => edge !== before.posts.at(-1 - at))).toEqual([])
})

test('a big list that all rows shared is not read again for each row that replaces it', async () => {
  let reads = 0
  const options = new Proxy(makeRows(2000), { get: (list, key) => (reads++, list[key]) })
  const state = { rows: makeRows(500).map((row) => ({ ...row, options })) }
  const next = { rows: state.rows.map((row) => ({ ...row, options: [{ id: row.id }] })) }
  const { store } = portStore({ narrow: () => next }, { state })
  await store.ready
  reads = 0
  await store.dispatch('narrow')
  expect(store.getState()).toEqual(next)
  expect(reads).toBeLessThan((500 * 2000) / 5)
})

test('changed rows that two fields identify keep their parts in any order', async () => {
  const cells = (done) => rows.map(({ id }) => ({ x: id % 50, y: Math.floor(id / 50), done, seen: [id % 2] }))
  const { before, after } = await commit({ cells: cells(false) }, () => ({ cells: cells(true).toReversed() }))
  expect(after.cells.filter((cell, at) => cell.seen !== before.cells.at(-1 - at).seen).length).toBe(0)
})

test.each([
  ['list', (entries) => entries.map(([, value]) => value)],
  ['Map', (entries) => new Map(entries)],
])('an equal copy of a big %s of objects and primitives changes nothing', async (_kind, from) => {
  const mixed = from(rows.map((row) => [row.id, row.id % 3 ? row : row.id]))
  const { before, after } = await commit({ mixed }, structuredClone)
  expect(after).toBe(before)
})

test('rows that each hold a cycle cross once, in pieces', async () => {
  const looped = makeRows(20_000).map((row) => Object.assign(row, { children: [{ row }] }))
  const { store, hostPort } = portStore({ load: () => ({ looped }) })
  await store.ready
  const traffic = meter(hostPort)
  await store.dispatch('load')
  expect(store.getState().looped.filter((row) => row.children[0].row !== row).length).toBe(0)
  expect(Math.max(...traffic.sizes)).toBeLessThan(serialize(looped).length / 3)
  expect(traffic.stop()).toBeLessThan(serialize(looped).length * 1.1)
})

const SEEDS = seedCount(8)

test('random edits of thousands of rows leave the mirror exact', { timeout: 30_000 + SEEDS * 5000 }, () => {
  const containers = [
    (list) => list,
    (list) => new Map(list.map((row) => [row.id, row])),
    (list) => Object.fromEntries(list.map((row) => [`row ${row.id}`, row])),
    (list) => [list.slice(0, 1100), { rest: new Set(list.slice(1100)) }, list.slice(900, 1300)],
  ]
  for (let seed = 0; seed < SEEDS; seed++) {
    const choose = random(seed)
    const contain = containers[seed % containers.length]
    let list = Array.from({ length: 1500 }, (_, id) => ({
      id,
      parts: [anyValue(choose, 2), anyValue(choose, 1)],
    }))
    const { store, errors } = inlineStore(
      { next: () => replace({ data: contain(list) }) },
      { state: { data: contain(list) } },
    )
    for (let step = 0; step < 3; step++) {
      const [share, old] = [choose.pick([0.05, 0.9]), list]
      const change = (row) => ({ ...row, parts: edit(choose, row.parts, partsOf(choose.pick(old))) })
      list = old.filter(() => !choose.chance(0.02)).map((row) => (choose.chance(share) ? change(row) : row))
      if (choose.chance(0.3)) list = choose.shuffle(list)
      if (choose.chance(0.3)) list = structuredClone(list)
      void store.dispatch('next')
      const isExact = isEqual(store.getState().data, structuredClone(contain(list)))
      expect([errors, isExact], `seed ${seed}, step ${step}`).toEqual([[], true])
    }
  }
})
