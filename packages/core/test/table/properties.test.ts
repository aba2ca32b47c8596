import { changedRows, getRow, listRows, removeRow, setRow, table } from 'sidesaga/table'
import { expect, test } from 'vitest'
import { random, seedCount } from '../support/random.ts'
import { byKey, editedTable, isSameList, rowsIn } from './model.ts'

function changesBetween(before, after) {
  return [...new Set([...before.keys(), ...after.keys()])]
    .filter((key) => before.get(key) !== after.get(key))
    .sort(byKey)
    .flatMap((key) => [key, before.get(key), after.get(key)])
}

const flat = (changes) => changes.flatMap(({ key, before, after }) => [key, before, after])

test('every function agrees with a Map, also after JSON or a clone', () => {
  for (let seed = 0; seed < seedCount(30); seed++) {
    const choices = random(seed)
    const state = editedTable(choices, choices.pick([0, 5, 100, 1500]))
    const versions = [{ rows: state.rows, model: new Map(state.model) }]

    for (let step = 0; step < 30; step++) {
      const check = (isRight, what) => isRight || expect.fail(`Seed ${seed}, step ${step}: ${what}`)
      state.step()
      const { rows, model } = state
      const last = versions.at(-1)
      const earlier = choices.pick(versions)
      const key = state.anyKey()

      check(rows.size === model.size, 'the size is wrong')
      check(isSameList(listRows(rows), rowsIn(model)), 'the rows are wrong')
      check(listRows(rows) === listRows(rows), 'the same table gave another array')
      check(getRow(rows, key) === model.get(key), `row ${key} is wrong`)
      check((rows === last.rows) === !changesBetween(last.model, model).length, 'no change gave a new table')
      const changes = flat(changedRows(earlier.rows, rows))
      check(isSameList(changes, changesBetween(earlier.model, model)), 'the changes are wrong')
      const fresh = table('id', [...model.values()])
      check(JSON.stringify(rows) === JSON.stringify(fresh), 'the layout depends on the order of the edits')
      check(!changedRows(fresh, rows).length, 'an unrelated table with the same rows differs')

      if (choices.chance(0.1)) {
        state.rows = choices.chance(0.5) ? structuredClone(rows) : JSON.parse(JSON.stringify(rows))
        state.model = new Map(listRows(state.rows).map((row) => [row.id, row]))
        check(JSON.stringify(listRows(state.rows)) === JSON.stringify(rowsIn(model)), 'a copy has other rows')
      }
      versions.push({ rows: state.rows, model: new Map(state.model) })
    }
  }
})

test.each([
  ['rising', (keys) => keys],
  ['falling', (keys) => keys.toReversed()],
  ['random', (keys) => random(1).shuffle(keys)],
])('a table grows row by row in %s order, and shrinks to nothing', (_order, arrange) => {
  const all = Array.from({ length: 20_000 }, (_, id) => ({ id }))
  const layout = (rows) => JSON.stringify(table('id', rows))
  const arranged = arrange(all)
  let rows = arranged.reduce(setRow, table('id'))
  expect(JSON.stringify(rows)).toBe(layout(all))

  for (const [at, { id }] of arranged.entries()) {
    rows = removeRow(rows, id)
    if (at % 2500 === 0) expect(JSON.stringify(rows)).toBe(layout(arranged.slice(at + 1)))
  }
  expect(rows).toEqual(table('id'))
})

test('an edit, and finding it, read a few of 50,000 rows and share all the rest', () => {
  let reads = 0
  const counting = (id) => Object.defineProperty({}, 'id', { enumerable: true, get: () => (reads++, id) })
  const before = table(
    'id',
    Array.from({ length: 50_000 }, (_, at) => counting(`key ${at}`)),
  )
  const partsOf = (value, parts = new Set()) => {
    if (typeof value === 'object' && !('id' in value) && parts.add(value))
      for (const child of Object.values(value)) partsOf(child, parts)
    return parts
  }
  const oldParts = partsOf(before)

  for (let at = 0; at < 50_000; at += 499) {
    const id = `key ${at}`
    const edits = [
      () => removeRow(before, id),
      () => setRow(before, { id, n: 1 }),
      () => setRow(before, { id: `${id}+` }),
    ]
    reads = 0
    const after = edits[at % 3]()
    expect(changedRows(before, after)).toHaveLength(1)
    expect(reads).toBeLessThan(1000)
    expect([...partsOf(after)].filter((part) => !oldParts.has(part)).length).toBeLessThan(20)
  }
})
