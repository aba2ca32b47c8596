import { expect, test } from 'vitest'
import { entriesOf } from '../../src/values/entries.ts'
import { isEqual } from '../../src/values/equal.ts'
import { kindOf } from '../../src/values/kinds.ts'
import { NEW, pair } from '../../src/values/pair.ts'
import { random, seedCount } from '../support/random.ts'
import { inlineStore } from '../support/stores.ts'
import { anyValue, edit, partsOf } from './edits.ts'

/* The wire has its own tuned loops. These tests hold them to what values/ says. */

const SEEDS = seedCount(150)
const timeout = 30_000 + SEEDS * 100

/** The page's copy of a value, and of another that then takes its place. */
function mirrorsOf(old, next) {
  const { store, errors } = inlineStore({ set: () => ({ value: next }) }, { state: { value: old } })
  const before = store.getState().value
  void store.dispatch('set')
  expect(errors).toEqual([])
  return [before, store.getState().value]
}

/** A value, and a copy that shares nothing with it and may have been edited. */
function drawPair(seed) {
  const choose = random(seed)
  const old = [anyValue(choose, 2), { inner: anyValue(choose) }]
  return [old, structuredClone(choose.chance(0.7) ? edit(choose, old, partsOf(old)) : old)]
}

function expectSameEntries(mirrored, value, where) {
  const kind = kindOf(value)
  expect(kindOf(mirrored), where).toBe(kind)
  if (!kind) return expect(isEqual(mirrored, value), where).toBe(true)
  const [ours, theirs] = [entriesOf(mirrored, kind), entriesOf(value, kind)]
  expect([ours.length, ours.values.length], where).toEqual([theirs.length, theirs.values.length])
  expect(isEqual(ours.keys, theirs.keys), where).toBe(true)
  theirs.values.forEach((child, at) => expectSameEntries(ours.values[at], child, where))
}

test('each collection arrives with its kind and its entries', { timeout }, () => {
  for (let seed = 0; seed < SEEDS / 3; seed++) {
    const values = drawPair(seed)
    mirrorsOf(...values).forEach((mirrored, at) => expectSameEntries(mirrored, values[at], `seed ${seed}`))
  }
})

test('the page keeps its copy exactly when the new value is equal', { timeout }, () => {
  const verdicts = new Set()
  for (let seed = 0; seed < SEEDS; seed++) {
    const [old, next] = drawPair(seed)
    const [before, after] = mirrorsOf(old, next)
    expect(after === before, `seed ${seed}`).toBe(isEqual(old, next))
    verdicts.add(after === before)
  }
  expect(verdicts.size).toBe(2)
})

const nearlyEqual = [
  [0, -0, NaN, '0', 0n, null, undefined, false, [], {}, new Map(), new Set(), [undefined], Array(1)],
  [[0], [-0], { 0: 0 }, new Set([0]), new Map([[0, 0]]), Object.assign([0], { named: undefined })],
  [{ a: 1, b: 2 }, { b: 2, a: 1 }, { a: 1 }, { a: 1, b: undefined }, new Set([1, 2]), new Set([2, 1])],
  [new Date(0), new Date(NaN), /0/, /0/g, Uint8Array.of(0), Int8Array.of(0), Uint8Array.of(0, 0)],
].flat()

test('values that are nearly equal are told apart in the same way', { timeout }, () => {
  for (const old of nearlyEqual) {
    const [olds, nexts] = [nearlyEqual.map(() => old), nearlyEqual].map((parts) =>
      parts.map((part, id) => ({ id, part: structuredClone(part) })),
    )
    const [before, after] = mirrorsOf(olds, nexts)
    expect(after.map((row, at) => row === before[at])).toEqual(nearlyEqual.map((next) => isEqual(old, next)))
  }
})

test.each(['id', 'uuid', 'sku'])('rows are paired by their %s in the same way', { timeout }, (field) => {
  let pairs = 0
  for (let seed = 0; seed < SEEDS / 10; seed++) {
    const choose = random(seed)
    const make = (n, edits) => ({ kind: n % 3, [field]: `row ${n}`, edits, parts: { tags: [n % 2] } })
    const numbers = Array.from({ length: choose.pick([8, 60, 300]) }, (_, n) => n)
    const old = numbers.map((n) => make(n, 0))
    const kept = numbers.filter(() => choose.chance(0.8)).concat(-1, -2)
    const next = choose.shuffle(kept).map((n) => make(n, choose.below(2)))
    const [before, after] = mirrorsOf(old, next)
    const { start, sources } = pair(old, next, false)
    sources.forEach((source, offset) => {
      const at = start + offset
      // Both guess at what a row with a new id stems from, and need not guess alike.
      if (source === NEW || old[source][field] !== next[at][field]) return
      expect(after[at].parts, `seed ${seed}`).toBe(before[source].parts)
      pairs++
    })
  }
  expect(pairs).toBeGreaterThan(SEEDS)
})
