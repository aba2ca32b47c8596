import { getRow, removeRow, replaceRows, setRow, setRows, table, updateRow } from 'sidesaga/table'
import { expect } from 'vitest'

/* Random edits, made to a table and to a Map alike. */

const ODD_KEYS = [
  '__proto__',
  'constructor',
  '',
  ' ',
  1,
  '1',
  0,
  '0',
  -1,
  0.5,
  1e21,
  -1e-7,
  'é',
  '\u{1F600}',
  '\uFFFF',
]

export const byKey = (a, b) =>
  typeof a === typeof b ? Number(a > b) - Number(a < b) : typeof a === 'number' ? -1 : 1

export const rowsIn = (map) => [...map.keys()].sort(byKey).map((key) => map.get(key))

export const isSameList = (a, b) => a.length === b.length && a.every((item, at) => item === b[at])

const text = JSON.stringify

/** `step` makes one edit, to both `rows` and `model`. `model` keeps the very objects that the table must hold. */
export function editedTable({ below, chance, pick, shuffle }, size) {
  let count = 0
  const newKey = pick([
    () => ++count,
    () => --count,
    () => `row ${String(++count).padStart(6, '0')}`,
    () => below(2 ** 30).toString(36),
    () => (chance(0.5) ? below(4 * size) : `${below(4 * size)}`),
  ])
  const ranks = pick([1, 4, 1000])
  const rowFor = (id) => ({ id, rank: below(ranks), tags: [below(4), `${below(4)}`].slice(below(3)) })
  const anyKey = () => (chance(0.1) ? pick(ODD_KEYS) : newKey())
  const oldKey = () => (state.model.size && chance(0.9) ? pick([...state.model.keys()]) : anyKey())
  const anyRow = () => {
    const key = chance(0.5) ? oldKey() : anyKey()
    return chance(0.3) && state.model.has(key) ? structuredClone(state.model.get(key)) : rowFor(key)
  }
  const many = (length, make) => Array.from({ length }, make)

  function set(rows, old = state.model) {
    for (const row of new Map(rows.map((each) => [each.id, each])).values()) {
      state.model.set(row.id, text(old.get(row.id)) === text(row) ? old.get(row.id) : row)
    }
    return rows
  }
  function replace(rows) {
    const old = state.model
    state.model = new Map()
    return replaceRows(state.rows, set(rows, old))
  }
  function update(asFunction) {
    const [key, patch] = [oldKey(), { rank: below(ranks) }]
    const next = updateRow(state.rows, key, asFunction ? () => patch : patch)
    const old = state.model.get(key)
    if (old && old.rank !== patch.rank) {
      // The table makes the new row, so the model can only say what it must equal.
      expect(getRow(next, key)).toEqual({ ...old, ...patch })
      state.model.set(key, getRow(next, key))
    }
    return next
  }
  function remove(rows) {
    const key = oldKey()
    state.model.delete(key)
    return removeRow(rows, key)
  }
  const edits = [
    () => setRow(state.rows, set([anyRow()])[0]),
    () => setRow(state.rows, set([rowFor(anyKey())])[0]),
    () => setRows(state.rows, set(many(pick([0, 2, 40]), anyRow))),
    () => update(false),
    () => update(true),
    () => remove(state.rows),
    () => many(20, () => 0).reduce(remove, state.rows),
    () =>
      replace(
        shuffle([...structuredClone([...state.model.values()]).filter(() => below(20)), ...many(3, anyRow)]),
      ),
    () => (chance(0.3) ? replace(many(pick([0, 1, size]), anyRow)) : state.rows),
  ]

  const state = { model: new Map(), anyKey: oldKey, step: () => (state.rows = pick(edits)()) }
  state.rows = table('id', set(many(size, () => rowFor(anyKey()))))
  return state
}
