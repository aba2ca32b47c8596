import { expect, test } from 'vitest'
import { comparisonsOn } from '../src/report/baseline.ts'
import { verdictsOn } from '../src/report/verdicts.ts'
import { BEST_PEER, target } from '../src/scenarios/scenario.ts'
import { findDifference, findLostIdentity } from '../src/trials/compare.ts'

test('a wrong value, a missing row and an extra key are each found', () => {
  const expected = { rows: [{ id: 1 }, { id: 2 }], byId: new Map([[1, 'a']]) }
  expect(findDifference(structuredClone(expected), expected)).toBeUndefined()
  expect(findDifference({ ...expected, rows: [{ id: 1 }, { id: 3 }] }, expected)).toBe('.rows.1.id')
  expect(findDifference({ ...expected, rows: [{ id: 1 }] }, expected)).toBe('.rows')
  expect(findDifference({ ...expected, byId: new Map([[1, 'b']]) }, expected)).toBe('.byId.0.1')
  expect(findDifference({ ...expected, extra: 1 }, expected)).toBe('')
})

test('a moved row that reaches the page as a copy has lost its identity', () => {
  const expected = [{ id: 1 }, { id: 2 }]
  const actual = structuredClone(expected)
  const reversedTo = (rows) =>
    findLostIdentity({ actual, expected }, { actual: rows, expected: expected.toReversed() })
  expect(reversedTo([actual[1], actual[0]])).toBeUndefined()
  expect(reversedTo([actual[1], { ...actual[0] }])).toBe('.1')
})

test('a target is judged against the best peer that was correct', () => {
  const scenario = {
    title: 'Sort',
    targets: [target('cpu', 1 / 2, BEST_PEER), target('cpu', 1 / 3, BEST_PEER)],
  }
  const results = [
    { name: 'sidesaga', figures: { cpu: 4 } },
    { name: 'wrong', peer: true, figures: { cpu: 1 }, problem: 'state.rows is wrong' },
    { name: 'slow', peer: true, figures: { cpu: 50 } },
    { name: 'fast', peer: true, figures: { cpu: 10 } },
    { name: 'floor', figures: { cpu: 2 } },
  ]
  expect(verdictsOn([{ scenario, results }]).map(({ met }) => met)).toEqual([true, false])
})

test.each([
  ['a target that only the baseline meets', 30, 19, true],
  ['a slower figure that still meets its target', 19, 10, false],
  ['a target that both miss', 40, 25, false],
  ['a miss within the noise of a run', 21, 19, false],
])('%s: is it a slip?', (_name, now, before, hasSlipped) => {
  const scenario = { id: 'sort', entrants: [], metrics: ['cpu'], targets: [target('cpu', 2, 'floor')] }
  const results = [
    { name: 'sidesaga', figures: { cpu: now } },
    { name: 'sidesaga, baseline', figures: { cpu: before } },
    { name: 'floor', figures: { cpu: 10 } },
  ]
  expect(comparisonsOn([{ scenario, results }])).toMatchObject([{ hasSlipped }])
})
