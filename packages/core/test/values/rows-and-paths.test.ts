import { table } from 'sidesaga/table'
import { expect, test } from 'vitest'
import { matchRows, movedRows, NOWHERE } from '../../src/values/match.ts'
import { printPath, setIn, valueAt } from '../../src/values/paths.ts'
import { random, seedCount } from '../support/random.ts'

test('rows with ids are matched by them, however they were copied, edited and moved', () => {
  for (let seed = 0; seed < seedCount(100); seed++) {
    const choose = random(seed)
    const old = Array.from({ length: 2 + choose.below(40) }, (_, n) => ({ id: `row ${n}`, edits: 0 }))
    const kept = old
      .filter(() => choose.chance(0.8))
      .map((row) => (choose.chance(0.5) ? row : { ...row, edits: choose.below(2) }))
    const next = choose.shuffle([...kept, { id: 'new', edits: 0 }])
    const { sources, guesses } = matchRows(old, next)
    expect([...sources], `seed ${seed}`).toEqual(next.map(({ id }) => old.findIndex((row) => row.id === id)))
    expect(guesses.size).toBe(0)
  }
})

test('the rows that moved are as few as can be', () => {
  expect(movedRows(Int32Array.of(0, NOWHERE, 2, 5))).toBeUndefined()
  expect(movedRows(Int32Array.of(3, 0, 1, 2))).toEqual(new Set([0]))
  expect(movedRows(Int32Array.of(1, 2, 3, 0))).toEqual(new Set([3]))
})

const state = { lists: [{ title: 'a' }], rows: table('id', [{ id: 1, title: 'b' }]), other: {} }

test.each([[['lists', 0, 'title']], [['lists', 1]], [['rows', 1, 'title']], [['__proto__']]])(
  'a write to %j can be read there, and copies only its path',
  (path) => {
    const before = structuredClone(state)
    const written = setIn(state, path, 'written')
    expect(valueAt(written, path)).toBe('written')
    expect(written.other).toBe(state.other)
    expect(state).toEqual(before)
  },
)

test.each([
  [['lists', 2]],
  [['lists', 'first']],
  [['rows', '1', 'title']],
  [['rows', 1, 'id']],
  [['no', 'x']],
])('a write to %j is refused', (path) => expect(setIn(state, path, 'written')).toBeUndefined())

test('a path prints as code would spell it', () => {
  expect([['rows', 3, 'title'], []].map(printPath)).toEqual(['rows[3].title', 'the top'])
})
