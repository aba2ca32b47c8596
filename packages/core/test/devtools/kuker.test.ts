import { kuker } from 'sidesaga/devtools'
import { expect, onTestFinished, test, vi } from 'vitest'
import { inlineStore } from '../support/stores.ts'

function pageAt(origin) {
  const posts = []
  vi.stubGlobal('window', { location: { origin }, postMessage: (...post) => posts.push(post) })
  onTestFinished(() => vi.unstubAllGlobals())
  return posts
}
const start = () => inlineStore({ set: (_, patch) => patch }, { state: { count: 0 } }).store

test('kuker gets each commit with its action, until disconnected', async () => {
  const posts = pageAt('https://shop.example')
  const store = start()
  const disconnect = kuker(store)
  await store.dispatch('set', { count: 1 })
  disconnect()
  await store.dispatch('set', { count: 2 })
  expect(posts.map(([message]) => message)).toMatchObject([
    { kuker: true, label: '@init', state: { count: 0 } },
    { kuker: true, type: 'set', label: 'set', state: { count: 1 }, time: expect.any(Number) },
  ])
})

test.each([
  ['https://shop.example', 'https://shop.example'],
  ['null', '/'],
  ['file://', '/'],
])('a page at %s posts to its own origin only', (origin, target) => {
  const posts = pageAt(origin)
  kuker(start())
  expect(posts.map((post) => post[1])).toEqual([target])
})

test('what it posts survives JSON, whatever the state holds', async () => {
  const posts = pageAt('https://shop.example')
  const store = start()
  kuker(store)
  const friends = Array.from({ length: 25 }, () => ({}))
  for (const person of friends) person.friends = friends.filter((other) => other !== person)
  const shared = { id: 1 }
  await store.dispatch('set', {
    friends,
    big: 1n,
    tags: new Set('a'),
    none: undefined,
    twice: [shared, shared],
  })
  const [message] = posts.at(-1)
  expect(JSON.parse(JSON.stringify(message))).toStrictEqual(message)
  expect(message.state).toMatchObject({
    big: { $BigInt: '1' },
    tags: { $Set: ['a'] },
    twice: [shared, shared],
  })
})

test('two stores are two emitters', () => {
  const posts = pageAt('https://shop.example')
  kuker(start())
  kuker(start())
  expect(posts[0][0].emitter).not.toBe(posts[1][0].emitter)
})

test('on a server it does nothing', () => {
  const store = start()
  const subscribe = vi.spyOn(store, 'subscribe')
  kuker(store)()
  expect(subscribe).not.toHaveBeenCalled()
})
