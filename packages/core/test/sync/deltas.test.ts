import { serialize } from 'node:v8'
import { replace } from 'sidesaga/worker'
import { describe, expect, test } from 'vitest'
import { failureOf, portStore } from '../support/stores.ts'
import { makeRows, meter } from '../support/traffic.ts'
import { commit } from './commit.ts'

const COUNT = 5000
const rows = makeRows(COUNT)
const byId = (list) => list.map((row) => [`id${row.id}`, row])
const whole = serialize(rows).length
const newIn = (list, old) => {
  const known = new Set(old)
  return [...list].filter((row) => !known.has(row))
}

describe('exact', () => {
  test('a deleted key is gone, and an undefined one is there', async () => {
    const { after } = await commit({ a: 1, b: 2 }, () => replace({ b: undefined }))
    expect(Object.entries(after)).toEqual([['b', undefined]])
  })

  test('a field may change its type, and an array may shrink and grow', async () => {
    const values = [
      { x: 1 },
      [1],
      'text',
      null,
      [1, 2, 3, 4, 5],
      [1],
      [],
      [3, 1, 2],
      new Date(1),
      new Date(2),
    ]
    const { after } = await commit({ field: null }, ...values.map((field) => () => ({ field })))
    expect(after.field).toEqual(new Date(2))
  })

  test('__proto__ is a key like any other', async () => {
    const keyed = (n) => JSON.parse(`{ "__proto__": { "polluted": ${n} } }`)
    const { after } = await commit(
      { rows },
      () => keyed(1),
      () => keyed(2),
    )
    expect(Object.getPrototypeOf(after)).toBe(Object.prototype)
    expect(Object.getOwnPropertyDescriptor(after, '__proto__').value).toEqual({ polluted: 2 })
    expect({}.polluted).toBeUndefined()
  })

  test('a cycle crosses, and its neighbours keep their identity', async () => {
    const tree = (name) => {
      const root = { name, children: [] }
      root.children.push({ root }, { root })
      return root
    }
    const { before, after } = await commit(
      { ui: { rows } },
      ({ ui }) => ({ ui: { ...ui, tree: tree('a') } }),
      ({ ui }) => ({ ui: { ...ui, tree: tree('b') } }),
    )
    expect(after.ui.tree.children[1].root).toBe(after.ui.tree)
    expect(after.ui.rows).toBe(before.ui.rows)
  })

  test('a leaf that was changed in place and then replaced is seen', async () => {
    const { after } = await commit({ date: new Date(1), bytes: new Uint8Array(2) }, ({ date, bytes }) => {
      date.setTime(5)
      bytes[0] = 5
      return { date: new Date(date), bytes: bytes.slice() }
    })
    expect([+after.date, after.bytes[0]]).toEqual([5, 5])
  })

  test("a big typed array crosses with its offset, and the worker's own stays whole", async () => {
    const samples = new Float64Array(Float64Array.from({ length: 50_000 }, (_, at) => at).buffer, 80)
    const { after } = await commit({ rows }, () => ({ samples }))
    expect([after.samples.byteOffset, after.samples[0], samples.length]).toEqual([80, 10, 49_990])
  })

  test('a long list of numbers stays a plain array, with -0, NaN and what is no number', async () => {
    const numbers = Array.from({ length: 100_000 }, (_, at) => [-0, NaN, 2 ** 53, at, at / 3][at % 5])
    const { after } = await commit({}, () => ({ numbers, mixed: numbers.with(9000, '1').with(99_000, 1n) }))
    expect(after.numbers).toStrictEqual(numbers)
  })

  test('an instance and a Proxy arrive as plain data', async () => {
    class Point {
      x = 1
    }
    const { store } = portStore({
      run: () => ({ point: new Point(), proxy: new Proxy({ list: [new Proxy([1], {})] }, {}) }),
    })
    await store.dispatch('run')
    expect(store.getState()).toStrictEqual({ point: { x: 1 }, proxy: { list: [[1]] } })
  })

  test('a value with 2^60 paths to one object crosses', async () => {
    const { store } = portStore({
      run: () => ({ web: Array.from({ length: 60 }).reduce((inner) => [inner, inner], ['end']) }),
    })
    await store.dispatch('run')
    expect(Array.from({ length: 60 }).reduce((web, _, at) => web[at % 2], store.getState().web)).toEqual([
      'end',
    ])
  })

  test('a state cannot grow too deep one level at a time', async () => {
    const { store } = portStore({ wrap: ({ list }) => ({ list: { next: list } }) }, { state: { list: {} } })
    await Promise.all(Array.from({ length: 999 }, () => store.dispatch('wrap')))
    expect((await failureOf(store.dispatch('wrap'))).code).toBe('TOO_DEEP')
  })
})

describe('small, and keeping identity', () => {
  const added = { id: -1 }
  test.each([
    ['an edit', (list) => list.with(9, { ...list[9], starred: true }), 1, 500],
    ['a prepend', (list) => [added, ...list], 1, 500],
    ['a removal', (list) => list.toSpliced(2000, 1), 0, 500],
    ['a drag', (list) => list.toSpliced(10, 1).toSpliced(4000, 0, list[10]), 0, 500],
    ['a sliding window', (list) => [...list.slice(1), added], 1, 500],
    ['a sort', (list) => list.toSorted((a, b) => a.rank - b.rank), 0, COUNT * 25],
    ['a refetch of equal data', (list) => structuredClone(list), 0, 200],
  ])('%s', async (_name, change, fresh, mostBytes) => {
    const collections = [
      [(list) => list, (list) => list],
      [(list) => new Map(byId(list)), (map) => [...map.values()]],
      [(list) => new Set(list), (set) => [...set]],
      [(list) => Object.fromEntries(byId(list)), Object.values],
    ]
    for (const [from, toList] of collections) {
      const state = { deep: { data: from(rows) } }
      const { before, after, bytes } = await commit(state, ({ deep }) => ({
        deep: { data: from(change(toList(deep.data))) },
      }))
      expect(newIn(toList(after.deep.data), toList(before.deep.data))).toHaveLength(fresh)
      expect(bytes).toBeLessThan(mostBytes)
    }
  })

  test('an edited row keeps the parts that did not change', async () => {
    const { before, after } = await commit({ rows }, () => ({
      rows: [added, ...rows.with(9, { ...rows[9], name: 'x' })],
    }))
    expect(after.rows[10].tags).toBe(before.rows[9].tags)
  })

  test('rows that are filtered and edited at once keep the parts that did not change', async () => {
    const isHit = (row) => row.id % 50 === 7
    const { before, after } = await commit({ rows }, () => ({
      rows: rows.filter(isHit).map((row) => ({ ...row, hit: true })),
    }))
    expect(after.rows.filter((row) => row.tags !== before.rows[row.id].tags)).toEqual([])
  })

  test.each([
    ['within its list', (list, edited) => ({ list: [edited, ...list.toSpliced(4000, 1)] })],
    ['to an earlier key', (list, edited) => ({ done: [edited], list: list.toSpliced(4000, 1) })],
    [
      'out of a dictionary',
      (_list, edited, { r4000: _row, ...dictionary }) => ({ done: [edited], dictionary }),
    ],
  ])('a row that is edited and moved %s keeps the parts that did not change', async (name, change) => {
    const list = rows.map((row) => ({ ...row, meta: { seen: false, notes: [row.name] } }))
    const dictionary = Object.fromEntries(list.map((row) => [`r${row.id}`, row]))
    const edited = { ...list[4000], name: 'x', meta: { ...list[4000].meta, seen: true } }
    const state = name.includes('dictionary') ? { done: [], dictionary } : { done: [], list }
    const { before, after } = await commit(state, () => change(list, edited, dictionary))
    const [old, row] = [before.list?.[4000] ?? before.dictionary.r4000, after.done[0] ?? after.list[0]]
    expect(row.name).toBe('x')
    expect(row.tags).toBe(old.tags)
    expect(row.meta.notes).toBe(old.meta.notes)
  })

  test.each([
    ['half', (row) => row.id % 2],
    ['a few', (row) => row.id % 2000 === 7],
  ])('filtering %s into another key', async (_name, keep) => {
    const state = { data: { rows }, other: makeRows(2000, COUNT) }
    const { before, after, bytes } = await commit(state, () => ({ found: { hits: rows.filter(keep) } }))
    expect(newIn(after.found.hits, before.data.rows)).toEqual([])
    expect(bytes).toBeLessThan(300 + after.found.hits.length * 13)
  })

  test('rows keep their identity between a dictionary, a list and a single key', async () => {
    const state = { byId: Object.fromEntries(byId(rows)) }
    const { before, after } = await commit(state, () => ({ list: rows.slice(0, 50), selected: rows[4000] }))
    expect(newIn([...after.list, after.selected], Object.values(before.byId))).toEqual([])
  })

  test.each([
    [3, 900],
    [900, 3],
  ])('a row moves from list %i to list %i among many', async (from, to) => {
    const lists = Array.from({ length: 1000 }, (_, at) => ({ cards: rows.slice(at * 5, at * 5 + 5) }))
    const { before, after } = await commit({ lists }, () => ({
      lists: lists
        .with(from, { cards: lists[from].cards.slice(1) })
        .with(to, { cards: [...lists[to].cards, lists[from].cards[0]] }),
    }))
    expect(after.lists[to].cards[5]).toBe(before.lists[from].cards[0])
  })

  test('new rows that are in two lists cross once', async () => {
    const { bytes } = await commit({}, () => ({ rows, sorted: rows.toReversed() }))
    expect(bytes).toBeLessThan(whole * 1.3)
  })

  test.each([
    ['an insert', (list) => list.toSpliced(100, 0, -1, -2, -3)],
    ['a slide', (list) => [...list.slice(3), -1, -2, -3]],
    ['scattered removals', (list) => list.filter((_, at) => at % 1000 !== 5)],
    ['an edit', (list) => list.with(77, -1)],
  ])('%s in a list of primitives', async (_name, change) => {
    const { bytes } = await commit({ list: rows.map((row) => row.rank) }, ({ list }) => ({
      list: change(list),
    }))
    expect(bytes).toBeLessThan(400)
  })

  test('a long text beside a changed field stays where it is', async () => {
    const { bytes } = await commit({ doc: { text: 'x'.repeat(1e5), caret: 0 } }, ({ doc }) => ({
      doc: { ...doc, caret: 1 },
    }))
    expect(bytes).toBeLessThan(400)
  })

  test('where everything changed, the delta is hardly bigger than the value', async () => {
    const next = rows.map((row) => ({ ...row, name: `${row.name}!`, rank: -row.rank, tags: ['new'] }))
    const { bytes } = await commit({ rows }, () => ({ rows: next }))
    expect(bytes).toBeLessThan(serialize(next).length * 1.1)
  })
})

describe('smooth', () => {
  const many = makeRows(20_000)
  test.each([
    ['a list', () => many],
    ['a dictionary', () => Object.fromEntries(byId(many))],
    ['a Map', () => new Map(byId(many))],
    ['a list of long lists', () => [many.slice(0, 10_000), many.slice(10_000)]],
  ])('%s arrives in pieces and shows at once', async (_name, make) => {
    const { store, hostPort } = portStore({ load: () => ({ nested: { data: make() } }) })
    await store.ready
    const { sizes } = meter(hostPort)
    const seen = []
    store.observe((state) => seen.push(state))
    await store.dispatch('load')
    expect(Math.max(...sizes)).toBeLessThan(serialize(many).length / 3)
    expect(seen).toEqual([{ nested: { data: make() } }])
  })

  test('a long list of primitives that a query gives arrives in pieces', async () => {
    const names = Array.from({ length: 400_000 }, (_, at) => `name ${at}`)
    const { store, hostPort } = portStore({}, { queries: { names: () => names } })
    await store.ready
    const { sizes } = meter(hostPort)
    expect(await store.query('names')).toEqual(names)
    expect(Math.max(...sizes)).toBeLessThan(serialize(names).length / 5)
  })
})
