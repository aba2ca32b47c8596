import { serialize } from 'node:v8'
import { runInNewContext } from 'node:vm'
import { produce } from 'immer'
import { createInlineStore } from 'sidesaga/inline'
import { defineStore, put } from 'sidesaga/worker'
import { describe, expect, onTestFinished, test } from 'vitest'
import { isDevelopment } from '../support/build.ts'
import { failureOf, inlineStore, portStore, threadStore } from '../support/stores.ts'
import { makeRows, meter } from '../support/traffic.ts'
import { commit } from './commit.ts'

/** Commits one patch, and gives the mirror and the size of each message. */
async function send(patch, options) {
  const { store, hostPort } = portStore({ run: () => patch }, options)
  await store.ready
  const traffic = meter(hostPort)
  await store.dispatch('run')
  return { state: store.getState(), sizes: traffic.sizes, bytes: traffic.stop() }
}

describe('another realm', () => {
  const foreign = () =>
    runInNewContext(`({
      map: new Map([['a', { n: 1 }], ['b', { n: 2 }]]), set: new Set([{ n: 3 }]), list: [{ n: 4 }],
      date: new Date(5), pattern: /a/g, bytes: Uint8Array.of(6),
    })`)

  test("the page's own collections take a delta", async () => {
    const initial = foreign()
    const add = ({ map, set, list }) => ({
      map: new Map(map).set('c', 3),
      set: new Set(set).add(4),
      list: [...list, 5],
    })
    const store = createInlineStore(initial, defineStore({ add }))
    onTestFinished(store.destroy)
    await store.dispatch('add')
    const { map, set, list } = store.getState()
    expect([[...map.values()], [...set], list]).toEqual([
      [{ n: 1 }, { n: 2 }, 3],
      [{ n: 3 }, 4],
      [{ n: 4 }, 5],
    ])
  })

  test("the worker's are compared as its own are", async () => {
    const { before, after } = await commit(foreign(), foreign)
    expect(after).toBe(before)
  })

  test.runIf(isDevelopment)('a Map is frozen in development', async () => {
    const { store } = inlineStore({ spoil: ({ map }) => void map.set('c', 3) }, { state: foreign() })
    expect((await failureOf(store.dispatch('spoil'))).code).toBe('MUTATED_STATE')
  })
})

describe.each([
  ['', {}],
  [' under mutable', { mutable: true }],
])('what is shared crosses once%s', (_name, options) => {
  const MB = 2 ** 20

  test.each([
    ['keys of the state', (views) => Object.fromEntries(views.entries()), Object.values],
    [
      'rows far apart',
      (views) => ({ rows: makeRows(8000).map((row) => ({ ...row, view: views[row.id / 1000] })) }),
      ({ rows }) => rows.flatMap(({ view }) => view ?? []),
    ],
  ])('a buffer under views that are %s', async (_where, make, viewsOf) => {
    const { buffer } = Float64Array.from({ length: MB / 4 }, (_, at) => at)
    const views = Array.from({ length: 8 }, (_, at) => new Float64Array(buffer, (at * MB) / 4, 10))
    const mirrored = viewsOf((await send(make(views), options)).state)
    expect(mirrored).toEqual(views)
    expect(new Set(mirrored.map((view) => view.buffer)).size).toBe(1)
  })

  class TreeNode {}
  test.each([
    ['plain', () => ({})],
    ['class', () => new TreeNode()],
  ])('a tree of %s nodes with parent links, and a Map of them by id', async (_kind, create) => {
    const byId = new Map()
    for (let id = 0; id < 6000; id++) {
      const parent = byId.get((id - 1) >> 2)
      byId.set(id, Object.assign(create(), { id, name: `node ${id}`, parent, children: [] }))
      parent?.children.push(byId.get(id))
    }
    const patch = { byId, rows: makeRows(5000), tree: byId.get(0) }
    const { state, bytes } = await send(patch, options)
    expect(state.byId.get(5999).parent.children.includes(state.byId.get(5999))).toBe(true)
    expect(state.tree.children[0] === state.byId.get(1)).toBe(true)
    expect(bytes).toBeLessThan(serialize(patch).length * 1.2)
  })
})

test('objects that many rows share do not cross with every piece', async () => {
  const authors = makeRows(500).map((row) => ({ ...row, about: makeRows(8, row.id * 8) }))
  const posts = Array.from({ length: 20_000 }, (_, id) => ({ id, author: authors[id % 500] }))
  const { state, sizes, bytes } = await send({ posts })
  expect(state.posts.at(-1)).toEqual(posts.at(-1))
  expect(bytes).toBeLessThan(serialize(posts).length * 3)
  expect(Math.max(...sizes)).toBeLessThan(bytes / 3)
})

test('a small cycle and a shared constant leave a big commit in pieces', async () => {
  const none = []
  class Row {
    tags = none
    name = 'a row'
  }
  const loop = {}
  loop.self = loop
  const { sizes, bytes } = await send({
    loop,
    again: loop,
    rows: Array.from({ length: 40_000 }, () => new Row()),
  })
  expect(Math.max(...sizes)).toBeLessThan(bytes / 3)
})

test('a list of ids that was filtered gets the rest back, and only those cross', async () => {
  const all = Array.from({ length: 20_000 }, (_, at) => `the id of row number ${at}`)
  const { bytes } = await commit({ shown: all.filter((_, at) => at % 10) }, () => ({ shown: all }))
  expect(bytes).toBeLessThan(serialize(all).length / 4)
})

describe('a long string', () => {
  const text = Array.from({ length: 20_000 }, (_, at) => `${at}😀`).join(' ')
  const places = [
    (value) => value,
    (value) => ({ id: 1, value }),
    (value) => ['first', value],
    (value) => new Map([['a', value]]),
    (value) => [{ id: 1 }, { id: 2, parts: [{ value }] }],
  ]

  test.each([
    ['appended to', `${text} word`],
    ['prepended to', `word ${text}`],
    ['edited amid a surrogate pair', text.replace('7777😀', '7777😁')],
    ['cut in the middle', text.slice(0, 1000) + text.slice(90_000)],
    ['cut short', text.slice(0, 50_000)],
  ])('that is %s crosses as that edit', async (_name, edited) => {
    for (const place of places) {
      const { bytes } = await commit({ doc: place(text) }, () => ({ doc: place(edited) }))
      expect(bytes).toBeLessThan(500)
    }
  })

  test('of one letter, whose start and end overlap, stays exact', async () => {
    const lengths = [1000, 1001, 300, 199, 5000, 0]
    const { after } = await commit({}, ...lengths.map((length) => () => ({ text: 'a'.repeat(length) })))
    expect(after.text).toBe('')
  })
})

describe('an Error in the state', () => {
  const failure = () => {
    const cause = Object.assign(new URIError('bad'), { url: '/a' })
    return Object.assign(new Error('Not found', { cause }), { name: 'HttpError', status: 404, retry() {} })
  }

  test.each([
    ['put', {}],
    ['put under mutable', { mutable: true }],
    ['shown by a view', { view: (state) => ({ ...state }) }],
  ])('that is %s has its name and cloneable fields', async (_name, options) => {
    const actions = {
      *load() {
        yield* put({ error: failure(), log: [{ by: new Map([['a', failure()]]) }] })
      },
    }
    const { store } = portStore(actions, options)
    await store.dispatch('load')
    const { error, log } = store.getState()
    for (const each of [error, log[0].by.get('a')]) {
      expect(each).toBeInstanceOf(Error)
      expect([each.name, each.message, { ...each }]).toEqual(['HttpError', 'Not found', { status: 404 }])
      expect(each.cause).toBeInstanceOf(URIError)
      expect(each.cause.url).toBe('/a')
    }
  })

  test('keeps its identity, and reaches a live query whole', async () => {
    const queries = { error: ({ request }) => request.error }
    const tick = ({ request }) => ({ request: { ...request, ticks: 1 } })
    const { store } = portStore({ tick }, { state: { request: { error: failure() } }, queries })
    const watched = await new Promise((resolve) => store.watch('error', [], resolve))
    const { error } = store.getState().request
    await store.dispatch('tick')
    expect([watched.status, error.status]).toEqual([404, 404])
    expect(store.getState().request.error).toBe(error)
  })
})

test.each([
  ['a class instance', '(text) => new (class { inner = { text } })()'],
  ['a subclass of Map', '(text) => new (class extends Map {})([[1, text]])'],
  ['a cycle', '(text) => { const loop = { text }; return Object.assign(loop, { loop }) }'],
  ['an Error', '(text) => Object.assign(new Error(), { text })'],
])('heavy commits of %s merge for a page that is frozen', async (_name, wrap) => {
  const done = new Int32Array(new SharedArrayBuffer(4))
  const { store } = threadStore(`runStore({ *flood(_state, done) {
    const text = 'x'.repeat(2 ** 20)
    for (let count = 1; count <= 1000; count++) yield* put({ count, value: (${wrap})(text) })
    Atomics.store(done, 0, 1)
    Atomics.notify(done, 0)
  } })`)
  await store.ready
  const counts = []
  store.subscribe(() => counts.push(store.getState().count))
  const flood = store.dispatch('flood', done)
  Atomics.wait(done, 0, 0, 20_000)
  await flood
  expect(counts.at(-1)).toBe(1000)
  // At most 48 envelopes, one backlog that leaves with the last of those, and one that waits.
  expect(counts.length).toBeLessThan(300)
})

describe('a value that a clone refuses', () => {
  function deadDraft() {
    let draft
    produce({ row: {} }, ({ row }) => void (draft = row))
    return draft
  }

  test.each([
    ['a finished Immer draft', () => ({ rows: [deadDraft()] }), 'a Proxy at rows[0]'],
    [
      'a function in an instance',
      () => ({
        a: new (class {
          b = [() => {}]
        })(),
      }),
      'a function at a.b[0]',
    ],
    ['a function on an array', () => ({ a: [Object.assign([1], { b() {} })] }), 'a function at a[0].b'],
    [
      'a Promise in a cycle',
      () => ({ a: ((loop) => Object.assign(loop, { loop }))({ b: Promise.resolve() }) }),
      'a Promise at a.b',
    ],
  ])('is refused with its path: %s', async (_name, run, where) => {
    const { store } = portStore({ run, ok: () => ({ ok: true }) })
    expect(await failureOf(store.dispatch('run'))).toMatchObject({
      code: 'NOT_CLONEABLE',
      message: expect.stringContaining(where),
    })
    await store.dispatch('ok')
    expect(store.getState()).toEqual({ ok: true })
  })

  test('is refused as an argument too', async () => {
    const { store } = portStore({ run() {} })
    expect((await failureOf(store.dispatch('run', { row: deadDraft() }))).code).toBe('NOT_CLONEABLE')
  })

  test('crosses as plain data if it is a Proxy in an instance', async () => {
    const { store } = portStore({
      run: () => ({
        a: new (class {
          b = new Proxy([1], {})
        })(),
      }),
    })
    await store.dispatch('run')
    expect(store.getState()).toStrictEqual({ a: { b: [1] } })
  })

  test("crosses as plain data if it is a module's namespace, which cannot be frozen", async () => {
    const { store } = threadStore(
      `runStore({ load: async () => ({ texts: await import('data:text/javascript,export const hello = "Hello"') }) })`,
    )
    await store.dispatch('load')
    expect(store.getState()).toEqual({ texts: { hello: 'Hello' } })
  })
})

test('entities with integer keys are added, removed and renumbered as edits', async () => {
  const byId = Object.fromEntries(makeRows(1500).map((row) => [row.id * 2, row]))
  const without = (id) => (state) => ({
    byId: Object.fromEntries(Object.entries(state.byId).filter(([key]) => +key !== id)),
  })
  const changes = [
    (state) => ({ byId: { ...state.byId, 7: { id: 7 } } }),
    without(40),
    // The same values, in the same order, under other keys.
    (state) => ({ byId: { ...without(100)(state).byId, 101: state.byId[100] } }),
  ]
  for (const change of changes) expect((await commit({ byId }, change)).bytes).toBeLessThan(250)
})

describe('a Date or a small typed array in a row', () => {
  const rowsWith = (make) => ({ rows: makeRows(50).map(({ id }) => ({ id, part: make(id) })) })

  test.each([
    ['a Date', (id) => new Date(id)],
    ['a frozen Date', (id) => Object.freeze(new Date(id))],
    ['a typed array', (id) => Float32Array.of(id, 1)],
    ['a view of part of a buffer', (id) => new DataView(Uint8Array.of(1, id, 3).buffer, 1, 1)],
  ])('leaves the row as it is when an equal one comes, and shows no mark: %s', async (_name, make) => {
    const loaded = rowsWith(make)
    const { before, after } = await commit(
      {},
      () => loaded,
      () => rowsWith(make),
    )
    expect(after).toBe(before)
    expect(Reflect.ownKeys(loaded.rows[0].part)).toEqual(Reflect.ownKeys(make(0)))
  })

  test.each([
    ['a Date', (id) => new Date(id), (date) => date.setTime(7)],
    ['a frozen Date', (id) => Object.freeze(new Date(id)), (date) => date.setTime(7)],
    ['a typed array', (id) => Float32Array.of(id), (list) => list.fill(7)],
  ])('is seen when it is changed in place and then replaced: %s', async (_name, make, change) => {
    const spoil = ({ rows }) => (rows.forEach(({ part }) => change(part)), rowsWith(() => make(7)))
    const { after } = await commit({}, () => rowsWith(make), spoil)
    expect(after.rows[49].part).toEqual(make(7))
  })

  test('is refused if its buffer was transferred away', async () => {
    const gone = new Uint8Array(8)
    structuredClone(gone, { transfer: [gone.buffer] })
    const { store } = portStore({ run: () => ({ rows: [{ id: 1, gone }] }) })
    await store.ready
    await expect(store.dispatch('run')).rejects.toThrow()
    expect(store.getState()).toEqual({})
  })
})

describe('a FormData in the state', () => {
  function form() {
    const made = new FormData()
    made.append('tag', 'a')
    made.append('file', new Blob(['text']), 'a.txt')
    return made
  }

  test.each([
    ['put', {}],
    ['put under mutable', { mutable: true }],
  ])('that is %s arrives as one', async (_name, options) => {
    const { store } = portStore({ run: () => ({ drafts: [{ form: form() }] }) }, options)
    await store.dispatch('run')
    const arrived = store.getState().drafts[0].form
    expect(arrived).toBeInstanceOf(FormData)
    expect([arrived.get('tag'), arrived.get('file').name]).toEqual(['a', 'a.txt'])
    expect(await arrived.get('file').text()).toBe('text')
  })

  test("is not blamed for another value's fault", async () => {
    const { store } = portStore({ run: () => ({ a: { form: form() }, b: Promise.resolve() }) })
    expect((await failureOf(store.dispatch('run'))).message).toContain('a Promise at b')
  })
})
