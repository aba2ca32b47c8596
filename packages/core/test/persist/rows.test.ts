import { serialize } from 'node:v8'
import { getRow, listRows, removeRow, setRow, table, updateRow } from 'sidesaga/table'
import { describe, expect, test } from 'vitest'
import { failureOf } from '../support/stores.ts'
import { database, holdNews, spy, stopClock, until, writing } from './storage.ts'

const rowsOf = (...ids) => ids.map((id) => ({ id, title: 'old' }))
const titles = (rows) => Object.fromEntries(listRows(rows).map(({ id, title }) => [id, title]))

/** Each keeps a table somewhere in the key `data`, and says how to get it and to put it back. */
const homes = [
  ['the key itself', (rows) => rows, (data) => data, (_, rows) => rows],
  [
    'an object',
    (rows) => ({ filter: '', deep: { rows } }),
    (data) => data.deep.rows,
    (data, rows) => ({ ...data, deep: { rows } }),
  ],
  [
    'an array',
    (rows) => [{ name: 'a' }, { name: 'b', rows }],
    (data) => data[1].rows,
    (data, rows) => data.with(1, { ...data[1], rows }),
  ],
  [
    'a Map',
    (rows) => new Map([[7n, rows]]),
    (data) => data.get(7n),
    (data, rows) => new Map(data).set(7n, rows),
  ],
  [
    'a row of another',
    (rows) => table('name', [{ name: 'board', rows }]),
    (data) => getRow(data, 'board').rows,
    (data, rows) => updateRow(data, 'board', { rows }),
  ],
]

async function twoStores(state, options) {
  const db = database()
  const open = () => db.open({ state, storage: { follow: true }, actions: { writing }, ...options })
  const [one, two] = [await open(), await open()]
  /** Dispatches a change, and resolves to its failure or to nothing. */
  const write = ({ handle }, change) => handle.dispatch('writing', change).catch((error) => error)
  return { db, one, two, write }
}

describe.each([false, true])('mutable: %s', (mutable) => {
  describe.each(homes)('a table in %s', (_, wrap, get, put) => {
    const change =
      (...edits) =>
      ({ data }) => ({
        data: put(
          data,
          edits.reduce((rows, edit) => edit(rows), get(data)),
        ),
      })
    const retitle = (id, title) => (rows) => updateRow(rows, id, { title })

    test('loses nothing when stores add, change and remove different rows', async () => {
      const { db, one, two, write } = await twoStores(
        { data: wrap(table('id', rowsOf(1, '1', 2, 3))) },
        { mutable },
      )
      const release = holdNews()
      const add = (id) => (rows) => setRow(rows, { id, title: 'new' })
      await write(
        one,
        change(retitle(1, 'one'), add('a'), (rows) => removeRow(rows, 2)),
      )
      await write(
        two,
        change(retitle('1', 'two'), add('b'), (rows) => removeRow(rows, 3)),
      )
      release()
      await until(() => getRow(get(one.state().data), 'b'))
      const rows = [
        { id: 1, title: 'one' },
        { id: '1', title: 'two' },
        { id: 'a', title: 'new' },
        { id: 'b', title: 'new' },
      ]
      expect([one.state(), two.state(), await db.stored()]).toEqual(
        Array(3).fill({ data: wrap(table('id', rows)) }),
      )
      expect([one.errors, two.errors]).toEqual([[], []])
    })

    test('loses a commit to a contested row, with only those that changed what it did', async () => {
      const { db, one, two, write } = await twoStores(
        { data: wrap(table('id', rowsOf('a', 'b', 'c', 'd', 'e'))) },
        { mutable },
      )
      holdNews()
      await write(one, change(retitle('a', 'theirs')))
      stopClock()
      const failures = await Promise.all([
        write(two, change(retitle('a', 'mine'), retitle('b', 'mine'))),
        write(two, change(retitle('c', 'mine'))),
        write(two, change(retitle('b', 'again'), retitle('d', 'mine'))),
        write(two, change(retitle('e', 'mine'))),
      ])
      expect(failures.map((error) => error?.reason)).toEqual(['conflict', undefined, 'conflict', undefined])
      expect(titles(get(failures[0].unsaved.data))).toEqual({ a: 'mine', b: 'again', d: 'mine' })
      const expected = { a: 'theirs', b: 'old', c: 'mine', d: 'old', e: 'mine' }
      expect([two.state(), await db.stored()].map(({ data }) => titles(get(data)))).toEqual([
        expected,
        expected,
      ])
    })
  })
})

const board = { board: { filter: '', issues: table('id', rowsOf('a', 'b')) } }
const setBoard = (change) => (state) => ({ board: { ...state.board, ...change(state.board) } })
const filterBy = (filter) => setBoard(() => ({ filter }))
const retitle = (id, title) => setBoard(({ issues }) => ({ issues: updateRow(issues, id, { title }) }))

test.each([
  ['a row, then a field', retitle('a', 'new'), filterBy('open')],
  ['a field, then a row', filterBy('open'), retitle('a', 'new')],
])('a table’s rows do not conflict with what lies beside it: %s', async (_, first, second) => {
  const { db, one, two, write } = await twoStores(board)
  holdNews()
  expect([await write(one, first), await write(two, second)]).toEqual([undefined, undefined])
  const { filter, issues } = (await db.stored()).board
  expect([filter, titles(issues)]).toEqual(['open', { a: 'new', b: 'old' }])
})

test('a conflict beside a table leaves that table’s rows out of unsaved, and one in it all else', async () => {
  const { one, two, write } = await twoStores(board)
  holdNews()
  await write(one, filterBy('theirs'))
  expect((await write(two, filterBy('mine'))).unsaved).toEqual({
    board: { filter: 'mine', issues: table('id') },
  })
  await write(one, retitle('a', 'theirs'))
  expect((await write(two, retitle('a', 'mine'))).unsaved).toEqual({
    board: { issues: table('id', [{ id: 'a', title: 'mine' }]) },
  })
})

test.each([
  ['a removed row', setBoard(({ issues }) => ({ issues: removeRow(issues, 'a') }))],
  ['a table that is gone', setBoard(() => ({ issues: null }))],
  ['a table with another key', setBoard(({ issues }) => ({ issues: table('title', listRows(issues)) }))],
])('an edit of %s is a conflict, whichever comes first', async (_, other) => {
  for (const changes of [
    [other, retitle('a', 'new')],
    [retitle('a', 'new'), other],
  ]) {
    const { db, one, two, write } = await twoStores(board)
    const release = holdNews()
    await write(one, changes[0])
    expect((await write(two, changes[1])).reason).toBe('conflict')
    const won = one.handle.getState()
    expect([two.handle.getState(), await db.stored()]).toEqual([won, won])
    release()
  }
})

test('a row never lands in the table of another item, when an array is reordered', async () => {
  const projects = ['a', 'b'].map((name) => ({ name, rows: table('id') }))
  const { db, one, two, write } = await twoStores({ projects })
  holdNews()
  await write(one, (state) => ({ projects: state.projects.toReversed() }))
  const added = { ...projects[0], rows: table('id', rowsOf(1)) }
  expect((await write(two, (state) => ({ projects: state.projects.with(0, added) }))).reason).toBe('conflict')
  expect(await db.stored()).toEqual({ projects: projects.toReversed() })
})

test('two stores that each begin a table in one place keep the rows of both', async () => {
  const { db, one, two, write } = await twoStores({})
  holdNews()
  await write(one, () => ({ rows: table('id', rowsOf(1)) }))
  await write(two, () => ({ rows: table('id', rowsOf(2)) }))
  expect(await db.stored()).toEqual({ rows: table('id', rowsOf(1, 2)) })
})

test('of a long burst of edits, a conflict costs one', async () => {
  const ids = Array.from({ length: 600 }, (_, id) => id)
  const { db, one, two, write } = await twoStores({ rows: table('id', rowsOf(...ids)) })
  const edit = (id, title) => (state) => ({ rows: updateRow(state.rows, id, { title }) })
  holdNews()
  await write(one, edit(500, 'theirs'))
  for (const id of ids) two.handle.setState(edit(id, 'mine')(two.handle.getState()))
  expect(titles((await failureOf(two.dispatch('save'))).unsaved.rows)).toEqual({ 500: 'mine' })
  expect(listRows((await db.stored()).rows).filter(({ title }) => title !== 'mine')).toEqual([
    { id: 500, title: 'theirs' },
  ])
})

test('storing an edit of one row of 20,000 takes about one row, and a follower keeps the others', async () => {
  const row = (at) => ({ id: `issue ${at}`, title: `Title ${at} `.repeat(20) })
  const many = Array.from({ length: 20_000 }, (_, at) => row(at))
  const { one, two, write } = await twoStores({ rows: table('id') }, { view: () => ({}) })
  await write(one, () => ({ rows: table('id', many) }))
  await until(() => two.handle.getState().rows.size)
  const untouched = getRow(two.handle.getState().rows, 'issue 19999')

  const add = spy(IDBObjectStore.prototype, 'add')
  for (let at = 0; at < 60; at++) {
    await write(one, ({ rows }) => ({ rows: updateRow(rows, `issue ${at}`, { title: 'Changed' }) }))
    await write(one, ({ rows }) => ({ rows: removeRow(rows, `issue ${at + 100}`) }))
    await write(one, ({ rows }) => ({ rows: setRow(rows, row(at + 30_000)) }))
  }
  const sizes = add.mock.calls.map(([entry]) => serialize(entry).length)
  // The rest of an entry is the way to the row. Now and then, a row that comes or goes moves some of its neighbours.
  expect(sizes.reduce((sum, size) => sum + size) / sizes.length).toBeLessThan(serialize(row(0)).length + 900)
  await until(() => getRow(two.handle.getState().rows, 'issue 30059'))
  expect(getRow(two.handle.getState().rows, 'issue 19999')).toBe(untouched)
})

test('four stores that each keep editing their own rows lose nothing, and end equal', async () => {
  const db = database()
  const tabs = []
  const state = { rows: table('id', rowsOf(0, 1, 2, 3)) }
  for (let tab = 0; tab < 4; tab++) tabs.push(await db.open({ state, storage: { follow: true } }))
  for (let title = 1; title <= 100; title++) {
    tabs.forEach(({ handle }, id) => {
      handle.setState({
        rows: setRow(updateRow(handle.getState().rows, id, { title }), { id: `${id} ${title}` }),
      })
    })
    await new Promise(setImmediate)
  }
  await until(() => tabs.every((tab) => tab.state().rows.size === 404))
  const stored = await db.stored()
  expect(listRows(stored.rows).slice(0, 4)).toEqual([0, 1, 2, 3].map((id) => ({ id, title: 100 })))
  for (const tab of tabs) expect([tab.state(), tab.errors]).toEqual([stored, []])
})
