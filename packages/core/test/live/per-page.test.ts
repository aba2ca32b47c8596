import { callAction, delay, latest, leading, put } from 'sidesaga/worker'
import { expect, test } from 'vitest'
import { outcomes } from '../saga/clock.ts'
import { sharedStores } from './support.ts'

function* work(_, result) {
  yield* delay(50)
  return result
}

test("with per: 'page', a call affects only those of its own page and key", async () => {
  const { pages, handle } = await sharedStores(2, {
    find: latest(work, { per: 'page', key: (text) => text[0] }),
    findThrough: (_, text) => callAction('find', text),
    save: leading(work, { per: 'page' }),
  })
  const [one, two] = pages

  const found = [one.dispatch('find', 'a1'), one.dispatch('find', 'b1'), one.dispatch('findThrough', 'a2')]
  found.push(two.dispatch('find', 'a3'), handle.dispatch('find', 'a4'), handle.dispatch('find', 'a5'))
  expect(await outcomes(...found)).toEqual(['CANCELLED', 'b1', 'a2', 'a3', 'CANCELLED', 'a5'])

  const saved = [one.dispatch('save', 1), one.dispatch('save', 2), two.dispatch('save', 3)]
  expect(await outcomes(...saved)).toEqual([1, 'CANCELLED', 3])
})

test("a busy saga is superseded only by its own page's call", async () => {
  let steps = 0
  function* spin(_, isEndless) {
    while (isEndless) yield* put({ steps: ++steps })
    return 'done'
  }
  const { pages } = await sharedStores(2, { spin: latest(spin, { per: 'page' }) })
  const [one, two] = pages

  const calls = [one.dispatch('spin', true)]
  await expect.poll(() => steps).toBeGreaterThan(0)
  calls.push(two.dispatch('spin', false))
  const ended = outcomes(...calls)
  for (let look = 0; look < 3; look++) await expect.poll(() => steps).toBeGreaterThan(steps)
  expect(await one.dispatch('spin', false)).toBe('done')
  expect(await ended).toEqual(['CANCELLED', 'done'])
})

test('any other value of per is refused', () => {
  expect(() => latest(work, { per: 'tab' })).toThrow("the option per can only be 'page'")
})
