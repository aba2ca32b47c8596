import { produce } from 'immer'
import { create } from 'mutative'
import {
  changedRows,
  getRow,
  listRows,
  removeRow,
  replaceRows,
  setRow,
  setRows,
  table,
  updateRow,
} from 'sidesaga/table'
import { describe, expect, test } from 'vitest'
import { isDevelopment } from '../support/build.ts'
import { random } from '../support/random.ts'
import { makeRows } from '../support/traffic.ts'

const keysOf = (rows) => listRows(rows).map(({ id }) => id)
const rows = table('id', makeRows(500))

test('numbers come first, then strings by code unit, and the later of two rows stays', () => {
  const keys = ['b', 10, '10', '', 9, '__proto__', 'B', '9', -0]
  const mixed = table('id', [...keys.map((id) => ({ id })), { id: 0, last: true }])
  expect(keysOf(mixed)).toEqual([0, 9, 10, '', '10', '9', 'B', '__proto__', 'b'])
  expect(getRow(mixed, -0)).toEqual({ id: 0, last: true })
})

test('keys are in order however long a start they have in common, and however often one is given', () => {
  const starts = ['', 'a', 'a'.repeat(63), 'a'.repeat(64), 'a'.repeat(20_000), '\uFFFF']
  const keys = starts.flatMap((start) => ['', ...Array(40).keys()].map((end) => start + end))
  const given = random(1)
    .shuffle([...keys, ...Array(40).fill('a')])
    .map((id, at) => ({ id, at }))
  const last = new Map(given.map((row) => [row.id, row]))
  expect(listRows(table('id', given))).toEqual(keys.sort().map((key) => last.get(key)))
})

test.runIf(isDevelopment)('in development, a list of rows cannot be changed in place', () => {
  expect(() => listRows(rows).reverse()).toThrow(TypeError)
})

test('rows may come from any iterable, which is left as it was', () => {
  const given = [{ id: 2 }, { id: 1 }]
  expect(table('id', new Set(given).values())).toEqual(table('id', Object.freeze(given)))
})

test('an equal row is no change, whatever kinds of value it holds', () => {
  const row = { id: 'a', at: new Date(5), seen: new Set([1]), bytes: Uint8Array.of(1), score: NaN }
  const one = table('id', [row])
  const echo = structuredClone(row)
  for (const next of [
    setRow(one, echo),
    setRows(one, [echo]),
    replaceRows(one, [echo]),
    updateRow(one, 'a', echo),
  ])
    expect(next).toBe(one)
  expect(setRows(one, [{ id: 'a' }, echo])).toBe(one)
  expect(getRow(updateRow(one, 'a', { at: new Date(6) }), 'a').at).toEqual(new Date(6))
})

test.each([undefined, null, NaN, true, {}, '7', 500])('no row has the key %o, so nothing changes', (key) => {
  expect(getRow(rows, key)).toBeUndefined()
  expect(removeRow(rows, key)).toBe(rows)
  expect(updateRow(rows, key, () => expect.fail('There is no row.'))).toBe(rows)
})

test('changedRows is right for tables with different key fields', () => {
  const [same, other] = [
    { id: 'a', name: 'a' },
    { id: 'b', name: 'c' },
  ]
  expect(changedRows(table('id', [same, other]), table('name', [same, other]))).toEqual([
    { key: 'b', before: other, after: undefined },
    { key: 'c', before: undefined, after: other },
  ])
})

describe('a TypeError says what is wrong', () => {
  test.each([
    {},
    { code: null },
    { code: NaN },
    { code: Infinity },
    { code: 1n },
    { code: [1] },
    null,
    undefined,
    'a',
  ])('with the row %o', (row) => {
    const empty = table('code')
    const calls = [
      () => table('code', [row]),
      () => setRow(empty, row),
      () => setRows(empty, [row]),
      () => replaceRows(empty, [row]),
    ]
    for (const call of calls) {
      expect(call).toThrow(TypeError)
      expect(call).toThrow('"code"')
    }
  })

  test.each([
    ['whose "id" is undefined, at index 1', () => setRows(rows, [{ id: 1 }, {}])],
    ['cannot change the "id" of row 1', () => updateRow(rows, 1, { id: '1' })],
    ['cannot change the "id" of row 1', () => updateRow(rows, 1, () => ({ id: undefined }))],
    ['needs an object as the patch of row 1', () => updateRow(rows, 1, 'title')],
    ['getRow needs a table, but was given a value of type Array', () => getRow([], 1)],
    ['listRows needs a table, but was given undefined', () => listRows(undefined)],
    ['A newer release', () => listRows({ ...rows, '@table': 2 })],
    ['Pass listRows(table)', () => setRows(rows, rows)],
    ['pass its Object.values', () => table('id', { a: { id: 'a' } })],
    ['the name of the key field', () => table([{ id: 1 }])],
  ])('%s', (message, call) => {
    expect(call).toThrow(TypeError)
    expect(call).toThrow(message)
  })
})

describe.each([
  ['Immer', produce],
  ['Mutative', create],
])('in a draft of %s', (_name, change) => {
  test('the functions give what they give outside, and keep the other rows', () => {
    const edit = (old) => removeRow(setRows(updateRow(old, 7, { rank: -1 }), makeRows(100, 500)), 300)
    const next = change({ rows }, (draft) => void (draft.rows = edit(draft.rows)))
    expect(next.rows).toEqual(edit(rows))
    expect(changedRows(rows, next.rows)).toHaveLength(102)
  })

  test('a row can be changed in place, and an equal row is no change', () => {
    const state = { rows }
    const next = change(state, (draft) => void (getRow(draft.rows, 7).starred = true))
    expect(next.rows).toEqual(updateRow(rows, 7, { starred: true }))
    expect(change(state, (draft) => void (draft.rows = setRow(draft.rows, makeRows(1)[0])))).toBe(state)
  })

  test('a list made in the recipe leaves no draft behind', () => {
    const next = change({ rows }, (draft) => {
      draft.rows = removeRow(draft.rows, 0)
      expect(listRows(draft.rows)).toHaveLength(499)
    })
    expect(listRows(next.rows)).toEqual(makeRows(499, 1))
  })
})
