import { expect, test } from 'vitest'
import { random, seedCount } from '../support/random.ts'
import { storeWithHistory } from './support.ts'

const list = (...ids) => storeWithHistory({ rows: ids.map((id) => ({ id })) }, { keys: ['rows'] })
const add = (id) => (state) => ({ rows: [...state.rows, { id }] })
const remove = (id) => (state) => ({ rows: state.rows.filter((row) => row.id !== id) })
const edit = (id, fields) => (state) => ({
  rows: state.rows.map((row) => (row.id === id ? { ...row, ...fields } : row)),
})
const ids = (states) => states.map(({ rows }) => rows.map(({ id }) => id).join(''))

test('sagas that take turns are a step each, and one undoes nothing of the other', async () => {
  const { begin, undoAll, redoAll } = await list('x')
  const [first, second] = [await begin(), await begin()]
  await first.commit(add('a'))
  await second.commit(add('B'))
  await first.commit(add('c'))
  await second.commit(add('D'))
  await Promise.all([first.end(), second.end()])
  expect(ids(await undoAll())).toEqual(['xac', 'x'])
  expect(ids(await redoAll())).toEqual(['xac', 'xaBcD'])
})

test('a saga that rolls back is no step, and no undo brings its change back', async () => {
  const { begin, undoAll } = await list('x', 'y')
  const [failing, other] = [await begin(), await begin()]
  await failing.commit(add('a'))
  await failing.commit(edit('x', { done: true }))
  await other.commit(add('b'))
  await other.commit(edit('x', { title: 'T' }))
  await failing.commit(remove('a'))
  await failing.commit((state) => ({ rows: [{ id: 'x', title: 'T' }, ...state.rows.slice(1)] }))
  await Promise.all([failing.end(), other.end()])
  expect(await undoAll()).toEqual([{ rows: [{ id: 'x' }, { id: 'y' }] }])
})

test('a saga that rolls back costs neither the future nor the oldest step', async () => {
  const { store, begin, undoAll, redoAll } = await storeWithHistory({ n: 0 }, { keys: ['n'], limit: 2 })
  const fail = async () => {
    const { n } = store.getState()
    const saga = await begin()
    await saga.commit({ n: -1 })
    await saga.commit({ n })
    await saga.end()
  }
  for (const n of [1, 2]) await store.dispatch('set', { n })
  await fail()
  expect(await undoAll()).toEqual([{ n: 1 }, { n: 0 }])
  await fail()
  expect(await redoAll()).toEqual([{ n: 1 }, { n: 2 }])
})

test('a move that is rolled back leaves an edit made meanwhile', async () => {
  const { begin, undoAll } = await list('a', 'b', 'c')
  const [moving, editing] = [await begin(), await begin()]
  await moving.commit(({ rows: [a, b, c] }) => ({ rows: [c, a, b] }))
  await editing.commit(edit('a', { done: true }))
  await moving.commit(({ rows: [c, a, b] }) => ({ rows: [a, b, c] }))
  await Promise.all([moving.end(), editing.end()])
  expect(await undoAll()).toEqual([{ rows: [{ id: 'a' }, { id: 'b' }, { id: 'c' }] }])
})

test('where two change the same value, undo goes back through both', async () => {
  const { store, begin, undoAll } = await storeWithHistory({ title: '' }, { keys: ['title'] })
  const saga = await begin()
  await saga.commit({ title: 'draft' })
  await store.dispatch('set', { title: 'typed' })
  await saga.commit({ title: 'saved' })
  await saga.end()
  expect(await undoAll()).toEqual([{ title: 'typed' }, { title: '' }])
})

test('a running saga can be undone, and what it commits later is another step', async () => {
  const { store, begin, undoAll } = await list()
  const saga = await begin()
  await saga.commit(add('a'))
  await store.dispatch('history/undo')
  expect(ids([store.getState()])).toEqual([''])
  await saga.commit(add('b'))
  await saga.end()
  expect(ids([store.getState(), ...(await undoAll())])).toEqual(['b', ''])
})

test('undo reverts no refresh that came in the middle of a saga', async () => {
  const { handle, begin, undoAll } = await list()
  const saga = await begin()
  await saga.commit(add('a'))
  handle.setState(add('R')(handle.getState()))
  await saga.commit(add('b'))
  await saga.end()
  expect(ids(await undoAll())).toEqual(['aR'])
})

test('cyclic values are compared and merged', async () => {
  const ring = (a, b) => {
    const node = { a, b }
    return Object.assign(node, { self: node })
  }
  const { store, begin, undoAll } = await storeWithHistory({ node: ring(0, 0) }, { keys: ['node'] })
  const saga = await begin()
  await saga.commit({ node: ring(1, 0) })
  await store.dispatch('set', { node: ring(1, 1) })
  await saga.commit({ node: ring(2, 1) })
  await saga.end()
  expect((await undoAll()).map(({ node }) => [node.a, node.b])).toEqual([
    [0, 1],
    [0, 0],
  ])
})

/** Each saga changes only its own rows, entries and members, in collections that all of them share. */
const changes = [
  (who, n) => (doc) => ({ ...doc, rows: doc.rows.toSpliced(n % (doc.rows.length + 1), 0, { who, n }) }),
  (who) => (doc) => ({ ...doc, rows: doc.rows.filter((row) => row !== doc.rows.find((r) => r.who === who)) }),
  (who, n) => (doc) => ({
    ...doc,
    rows: doc.rows.map((row) => (row.who === who ? { ...row, edit: n } : row)),
  }),
  (who, n) => (doc) => ({ ...doc, byId: { ...doc.byId, [`${who}-${n % 2}`]: n } }),
  (who, n) => (doc) => ({ ...doc, shared: { ...doc.shared, [who]: n } }),
  (who, n) => (doc) => ({ ...doc, cells: doc.cells.with(who, n % 2) }),
  (who, n) => (doc) => ({ ...doc, map: new Map(doc.map).set(who, n) }),
  (who, n) => (doc) => ({ ...doc, set: new Set(doc.set).add(`${who}-${n}`) }),
]

test('however sagas interleave, each undo takes away all of one saga and nothing else', async () => {
  const sorted = (doc) => ({ ...doc, rows: doc.rows.toSorted((a, b) => a.who - b.who || a.n - b.n) })
  const partOf = (doc, who) => doc.rows.filter((row) => row.who === who)
  for (let seed = 0; seed < seedCount(25); seed++) {
    const { below, pick } = random(seed)
    const rows = [0, 1, 2].map((who) => ({ who, n: -1 }))
    const first = { rows, byId: {}, shared: {}, cells: [0, 0, 0], map: new Map(), set: new Set() }
    const { handle, begin, undoAll } = await storeWithHistory({ doc: first }, { keys: ['doc'] })
    const sagas = [await begin(), await begin(), await begin()]
    const log = Array.from({ length: 9 }, (_, n) => [below(3), n]).map(([who, n]) => [
      who,
      pick(changes)(who, n),
    ])
    // Each ends on a change that no earlier one can cancel out, so that each is a step.
    for (const who of [0, 1, 2]) log.push([who, changes[4](who, 99)])
    for (const [who, change] of log) await sagas[who].commit(({ doc }) => ({ doc: change(doc) }))
    await Promise.all(sagas.map((saga) => saga.end()))

    const last = handle.getState().doc
    const upTo = (count) => {
      const doc = log.filter(([who]) => who < count).reduce((doc, [, change]) => change(doc), first)
      return { ...doc, rows: [0, 1, 2].flatMap((who) => partOf(who < count ? last : first, who)) }
    }
    const states = (await undoAll()).map(({ doc }) => sorted(doc))
    expect(states, `seed ${seed}`).toEqual([2, 1, 0].map((count) => sorted(upTo(count))))
  }
})
