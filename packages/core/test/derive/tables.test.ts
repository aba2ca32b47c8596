import { getRow, listRows, removeRow, setRow, table, updateRow } from 'sidesaga/table'
import { derivedGroups, derivedList } from 'sidesaga/worker'
import { expect, test } from 'vitest'
import { random, seedCount } from '../support/random.ts'
import { makeRows } from '../support/traffic.ts'
import { byKey, editedTable, isSameList, rowsIn } from '../table/model.ts'

const where = (row, least) => row.tags.length >= least
const orderBy = (a, b, _least, direction) => direction * (a.rank - b.rank)

test('lists and windows of a table equal filter and toSorted', () => {
  for (let seed = 0; seed < seedCount(30); seed++) {
    const choices = random(seed)
    const { pick, below, chance } = choices
    const state = editedTable(choices, pick([5, 100, 1500]))
    const rules = pick([{ where, orderBy }, { where, orderBy }, { where }, { orderBy }, {}])
    const matching = derivedList(rules)
    let args = [1, 1]
    let last = []

    for (let step = 0; step < 30; step++) {
      const check = (isRight, what) => isRight || expect.fail(`Seed ${seed}, step ${step}: ${what}`)
      for (let count = pick([1, 1, 3]); count--;) state.step()
      if (chance(0.1)) args = [below(3), pick([1, -1, 0])]
      const expected = rowsIn(state.model)
        .filter((row) => rules.where?.(row, ...args) ?? true)
        .toSorted((a, b) => rules.orderBy?.(a, b, ...args) ?? 0)
      const [from, count] = [below(expected.length + 5), pick([0, 1, 50, Infinity])]
      for (const source of [state.rows, listRows(state.rows)].slice(0, pick([1, 2]))) {
        const { rows, total } = matching.window(source, from, count, ...args)
        check(total === expected.length, 'the total is wrong')
        check(isSameList(rows, expected.slice(from, from + count)), 'the window is wrong')
      }
      const list = matching(state.rows, ...args)
      check(isSameList(list, expected), 'the list is wrong')
      check(step === 0 || !isSameList(list, last) || list === last, 'an equal list is a new array')
      last = list
    }
  }
})

test('groups equal a plain grouping, and those that no edit touched stay the same objects', () => {
  for (let seed = 0; seed < seedCount(30); seed++) {
    const choices = random(seed)
    const state = editedTable(choices, choices.pick([5, 100, 1000]))
    const by = choices.pick([(row) => row.tags, (row) => row.rank, (row) => [row.id, row.id, '__proto__']])
    const rules = { by, where: choices.pick([undefined, (row) => row.rank % 3 !== 1]) }
    const grouped = derivedGroups(rules)
    const sorted = derivedList({ orderBy: (a, b) => a.rank - b.rank })
    let last = table('key')

    for (let step = 0; step < 20; step++) {
      const check = (isRight, what) => isRight || expect.fail(`Seed ${seed}, step ${step}: ${what}`)
      state.step()
      const expected = new Map()
      for (const row of rowsIn(state.model).filter(rules.where ?? Boolean)) {
        for (const key of new Set([by(row)].flat()))
          (expected.get(key) ?? expected.set(key, []).get(key)).push(row)
      }
      const groups = grouped(state.rows)
      check(groups === grouped(state.rows), 'the same table gave other groups')
      const keys = listRows(groups).map(({ key }) => key)
      check(isSameList(keys, [...expected.keys()].sort(byKey)), 'the keys are wrong')
      for (const [key, rows] of expected) {
        const [group, old] = [getRow(groups, key), getRow(last, key)]
        check(isSameList(listRows(group.rows), rows), `group ${key} is wrong`)
        check(
          !old || old === group || !isSameList(listRows(old.rows), rows),
          `group ${key} is a needless copy`,
        )
      }
      for (const key of keys.slice(0, 3)) {
        const rows = expected.get(key).toSorted((a, b) => a.rank - b.rank)
        check(isSameList(sorted(getRow(groups, key).rows), rows), `the list of group ${key} is wrong`)
      }
      last = groups
    }
  }
})

test('an edit of 20,000 rows shows one to where and by, and a few to orderBy, with a window on each group', () => {
  const calls = { by: 0, where: 0, orderBy: 0 }
  const byTag = derivedGroups({ by: (row) => (calls.by++, row.id % 3) })
  const matching = derivedList({
    where: (row) => (calls.where++, !row.starred),
    orderBy: (a, b) => (calls.orderBy++, a.rank - b.rank),
  })
  const windows = (rows) =>
    [rows, ...listRows(byTag(rows)).map((group) => group.rows)].map((each) => matching.window(each, 0, 50))
  let rows = table('id', makeRows(20_000))
  windows(rows)

  for (let id = 0; id < 300; id++) {
    Object.assign(calls, { by: 0, where: 0, orderBy: 0 })
    const edits = [
      () => updateRow(rows, id, { rank: -id }),
      () => removeRow(rows, id),
      () => setRow(rows, { id: 20_000 + id, rank: id }),
    ]
    windows((rows = edits[id % 3]()))
    expect(calls.by).toBeLessThanOrEqual(2)
    expect(calls.where).toBeLessThanOrEqual(2)
    expect(calls.orderBy).toBeLessThan(200)
  }
})

test('orderBy never sees a row that where has refused', () => {
  const dated = derivedList({ where: (row) => row.at, orderBy: (a, b) => a.at.getTime() - b.at.getTime() })
  const rows = table('id', [
    { id: 1, at: new Date(2) },
    { id: 2, at: null },
  ])
  dated(rows)
  expect(dated(updateRow(rows, 2, { at: new Date(1) })).map(({ id }) => id)).toEqual([2, 1])
})

test('a window leaves out what lies before the start, and needs numbers', () => {
  const { window } = derivedList({})
  for (const rows of [makeRows(5), table('id', makeRows(5))]) {
    expect(window(rows, -2, 4)).toEqual({ rows: makeRows(2), total: 5 })
    expect(window(rows, 1.5, 2)).toEqual({ rows: makeRows(2, 1), total: 5 })
    expect(window(rows, 3, -1)).toEqual({ rows: [], total: 5 })
    expect(() => window(rows, 'text')).toThrow('was given "text" and undefined as from and count')
  }
})

test('wrong rules, rows and keys of groups are named, and spoil nothing', () => {
  expect(() => derivedGroups({})).toThrow('Check by')
  expect(() => derivedGroups({ by: 'tag' })).toThrow('Check by')
  expect(() => derivedGroups({ by: String, orderBy: String })).toThrow('Check orderBy')
  const byRank = derivedGroups({ by: (row) => row.rank })
  const rows = table('id', makeRows(5))
  expect(() => byRank(makeRows(5))).toThrow('A derivedGroups needs a table')
  byRank(rows)
  expect(() => byRank(updateRow(rows, 3, { rank: null }))).toThrow('gave null for row 3')
  expect(getRow(byRank(updateRow(rows, 3, { rank: 0 })), 0).rows.size).toBe(2)
})
