import { isDeepStrictEqual } from 'node:util'
import { expect, test } from 'vitest'
import { copy } from '../../src/values/copy.ts'
import { collectionOf, entriesOf } from '../../src/values/entries.ts'
import { isEqual } from '../../src/values/equal.ts'
import { fingerprint } from '../../src/values/fingerprint.ts'
import { kindOf } from '../../src/values/kinds.ts'
import { random, seedCount } from '../support/random.ts'
import { anyValue, edit, partsOf } from '../sync/edits.ts'

const seeds = Array.from({ length: seedCount(150) }, (_, seed) => seed)
const objectsIn = (value) => partsOf(value).filter((part) => typeof part === 'object' && part !== null)

test('a copy equals its original, and shares no object with it', () => {
  for (const seed of seeds) {
    const value = [anyValue(random(seed))]
    const copied = copy(value)
    expect(isDeepStrictEqual(copied, value), `seed ${seed}`).toBe(true)
    expect(isEqual(copied, value), `seed ${seed}`).toBe(true)
    expect(fingerprint(copied), `seed ${seed}`).toBe(fingerprint(value))
    const originals = new Set(objectsIn(value))
    expect(objectsIn(copied).filter((part) => originals.has(part))).toEqual([])
  }
})

test('what Node tells apart is unequal, from either side', () => {
  let unequal = 0
  for (const seed of seeds) {
    const choose = random(seed)
    const value = [anyValue(choose, 2), { inner: anyValue(choose, 2) }]
    const edited = structuredClone(edit(choose, value, partsOf(value)))
    if (isDeepStrictEqual(value, edited)) continue
    expect([isEqual(value, edited), isEqual(edited, value)], `seed ${seed}`).toEqual([false, false])
    unequal++
  }
  expect(unequal).toBeGreaterThan(seeds.length / 2)
})

test('a collection is made again from its entries', () => {
  for (const seed of seeds) {
    for (const part of objectsIn([anyValue(random(seed), 2)]).filter(kindOf)) {
      const again = collectionOf(entriesOf(part, kindOf(part)), kindOf(part))
      expect(isDeepStrictEqual(again, part), `seed ${seed}`).toBe(true)
    }
  }
})

class Point {
  x = 1
}

test.each([
  ['the order of keys', { a: 1, b: 2 }, { b: 2, a: 1 }],
  ['the order of a Set', new Set([1, 2]), new Set([2, 1])],
  ['a hole', Array(1), [undefined]],
  ['the sign of zero', [0], [-0]],
  ['a class', new Point(), { x: 1 }],
  ['another Blob', new Blob(['a']), new Blob(['a'])],
])('%s is a difference', (_name, one, other) => {
  expect(isEqual(one, other)).toBe(false)
})

test('cycles and any depth are copied and compared', () => {
  const chain = (end) => Array.from({ length: 50_000 }).reduce((next) => ({ next }), end)
  const end = { name: 'end' }
  const ring = (end.start = chain(end))
  const copied = copy(ring)
  expect(isEqual(copied, ring)).toBe(true)
  end.name = 'changed'
  expect(isEqual(copied, ring)).toBe(false)
})

test('a copy keeps classes, and views of one buffer stay so', () => {
  const bytes = Uint8Array.of(1, 2)
  const copied = copy({ point: new Point(), bytes, tail: bytes.subarray(1) })
  copied.bytes[1] = 9
  expect(copied.point).toBeInstanceOf(Point)
  expect([copied.tail[0], bytes[1]]).toEqual([9, 2])
})
