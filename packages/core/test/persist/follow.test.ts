import { saved } from 'sidesaga/persist'
import { call, put, slice } from 'sidesaga/worker'
import { describe, expect, test } from 'vitest'
import { failureOf } from '../support/stores.ts'
import { database, holdNews, reasons, until } from './storage.ts'

const state = { a: 0, b: 0, c: 0 }
const following = { state, storage: { follow: true } }

const kinds = [
  ['as a rule', {}],
  ['under mutable', { mutable: true }],
  ['under mutable and a view', { mutable: true, view: (whole) => ({ ...whole }) }],
]

describe.each(kinds)('%s', (_, options) => {
  test('two stores that change different keys store both, and each shows the other’s', async () => {
    const db = database()
    const [one, two] = [
      await db.open({ ...following, ...options }),
      await db.open({ ...following, ...options }),
    ]
    const names = []
    two.handle.subscribe(({ action }) => names.push(action))
    await Promise.all([one.dispatch('save', { a: [1] }), two.dispatch('save', { b: [2] })])
    await until(() => one.state().b && two.state().a)
    expect([one.state(), two.state(), await db.stored()]).toEqual(Array(3).fill({ a: [1], b: [2], c: 0 }))
    expect([names, one.errors, two.errors]).toEqual([['save', '@storage'], [], []])
  })

  test('a conflict loses that commit whole, and those that built on it, and no other', async () => {
    const db = database()
    const [one, two] = [
      await db.open({ ...following, ...options }),
      await db.open({ ...following, ...options }),
    ]
    holdNews()
    await one.dispatch('save', { a: 'theirs' })
    const [lost, builtOn, other] = await Promise.allSettled([
      two.dispatch('save', { a: 'mine', b: 1 }),
      two.dispatch('save', { b: 2 }),
      two.dispatch('save', { c: 3 }),
    ])
    expect([lost.reason, builtOn.reason]).toMatchObject(
      Array(2).fill({ code: 'STORAGE', reason: 'conflict' }),
    )
    expect([lost.reason.unsaved, other.status]).toEqual([{ a: 'mine', b: 2 }, 'fulfilled'])
    expect([two.state(), await db.stored()]).toEqual(Array(2).fill({ a: 'theirs', b: 0, c: 3 }))
    expect(Object.keys(lost.reason)).not.toContain('unsaved')
  })

  test('equal values never conflict, nor does a commit that names a key and leaves it equal', async () => {
    const db = database()
    const both = { state: { a: [0], b: [0], c: 0 }, storage: { follow: true }, ...options }
    const [one, two] = [await db.open(both), await db.open(both)]
    holdNews()
    await one.dispatch('save', { a: [{ at: new Date(5) }], b: ['theirs'] })
    await two.dispatch('save', { a: [{ at: new Date(5) }], b: [0], c: 1 })
    expect([two.state(), await db.stored()]).toEqual(
      Array(2).fill({ a: [{ at: new Date(5) }], b: ['theirs'], c: 1 }),
    )
    expect(two.errors).toEqual([])
  })
})

test('initial values never conflict, even where the stores disagree on them', async () => {
  const db = database()
  const one = await db.open({ state: { id: 'one', seed: 'one' }, storage: { follow: true } })
  const two = await db.open({ state: { id: 'two', seed: 'two' }, storage: { follow: true } })
  const release = holdNews()
  await one.dispatch('save')
  await two.dispatch('save', { id: 'chosen' })
  release()
  await until(() => one.state().id === 'chosen')
  expect([one.state(), two.state()]).toEqual(Array(2).fill({ id: 'chosen', seed: 'one' }))
  expect([one.errors, two.errors]).toEqual([[], []])
})

test('a conflict reaches every page, and a saved() that comes after it', async () => {
  const db = database()
  let open
  const gate = new Promise((resolve) => (open = resolve))
  function* saveLater() {
    yield* put({ a: 'mine' })
    yield* call(() => gate)
    yield* saved()
  }
  const [one, two] = [await db.open(following), await db.open({ ...following, actions: { saveLater } })]
  const other = await two.join()
  holdNews()
  await one.dispatch('save', { a: 'theirs' })
  const failure = failureOf(two.dispatch('saveLater'))
  await until(() => other.errors.length)
  open()
  expect([other.errors[0].unsaved, (await failure).reason]).toEqual([{ a: 'mine' }, 'conflict'])
  expect(other.errors[0].message).not.toMatch(/reload/i)
})

test('a saved() with no commit of its own throws for any that it waited for', async () => {
  const db = database()
  const [one, two] = [await db.open(following), await db.open(following)]
  holdNews()
  await one.dispatch('save', { a: 'theirs' })
  void two.dispatch('set', { a: 'mine' })
  expect(await failureOf(two.dispatch('save'))).toMatchObject({ reason: 'conflict' })
  await two.dispatch('save')
})

test.each([false, true])(
  'under a view, unsaved has only what passes through (mutable: %s)',
  async (mutable) => {
    const db = database()
    const view = ({ a, b }) => ({ a, b: b.length })
    const options = { state: { a: [], b: [], secret: '' }, view, mutable, storage: { follow: true } }
    const [one, two] = [await db.open(options), await db.open(options)]
    holdNews()
    await one.dispatch('save', { a: [1] })
    const { unsaved } = await failureOf(two.dispatch('save', { a: [2], b: [2], secret: 'key' }))
    expect(unsaved).toEqual({ a: [2] })
  },
)

test('two paths in one slice do not conflict, and a status stays each store’s own', async () => {
  const db = database()
  const issues = slice({
    state: { byId: {}, order: [], status: 'idle' },
    actions: { set: (_, patch) => patch },
  })
  const keys = [
    ['issues', 'byId'],
    ['issues', 'order'],
  ]
  const options = { slices: { issues }, storage: { follow: true, keys } }
  const [one, two] = [await db.open(options), await db.open(options)]
  void one.dispatch('issues/set', { byId: { 1: 'x' }, status: 'one' })
  void two.dispatch('issues/set', { order: [1], status: 'two' })
  await until(() => one.state().issues.order.length && two.state().issues.byId[1])
  expect([one.state().issues.status, two.state().issues.status]).toEqual(['one', 'two'])
  expect(await db.stored()).toEqual({ issues: { byId: { 1: 'x' }, order: [1] } })
})

test('a follower keeps the identity of the rows that did not change, and drops a deleted key', async () => {
  const db = database()
  const [one, two] = [await db.open(following), await db.open(following)]
  const rows = [{ id: 1 }, { id: 2 }]
  await one.dispatch('save', { rows })
  await until(() => two.state().rows)
  const [first] = two.handle.getState().rows
  await one.dispatch('save', { rows: [{ id: 0 }, ...rows] })
  await one.dispatch('remove', 'c')
  await until(() => !('c' in two.state()))
  expect(two.handle.getState().rows[1]).toBe(first)
})

test('a store that refuses what another wrote says so, and follows again when it can', async () => {
  const db = database()
  const view = ({ a }) => ({ a: a.toFixed() })
  const [one, two] = [await db.open(following), await db.open({ ...following, view })]
  await one.dispatch('save', { a: 'text' })
  await until(() => two.errors.length)
  await one.dispatch('save', { a: 7 })
  await until(() => two.state().a === '7')
  await two.dispatch('save', { b: 1 })
  expect([reasons(two.errors), await db.stored()]).toEqual([['stale'], { a: 7, b: 1, c: 0 }])
})

test('without follow, every page hears that the store is stale, and a new page makes it catch up', async () => {
  const db = database()
  const [one, two] = [await db.open({ state }), await db.open({ state })]
  const other = await two.join()
  await one.dispatch('save', { a: 'theirs' })
  await two.dispatch('set', { a: 'mine' })
  await until(() => two.errors.length && other.errors.length)
  const { reason, unsaved } = await failureOf(two.dispatch('save', { b: 1 }))
  expect([reason, unsaved, two.state().a]).toEqual(['stale', { a: 'mine', b: 1 }, 'mine'])

  const reloaded = await two.join()
  expect(reloaded.state()).toEqual({ a: 'theirs', b: 1, c: 0 })
  await reloaded.dispatch('save', { c: 2 })
  expect([reloaded.errors, await db.stored()]).toEqual([[], { a: 'theirs', b: 1, c: 2 }])
  expect(other.errors.map((error) => error.unsaved)).toEqual([{ a: 'mine' }, { a: 'mine' }])
})

test.each([false, true])(
  'every page hears of a higher version, later ones too (follow: %s)',
  async (follow) => {
    const db = database()
    const old = await db.open({ state, storage: { follow } })
    await old.dispatch('save', { a: 1 })
    await db.open({ state, storage: { follow, version: 2, migrate: ({ a }) => ({ a: [a] }) } })
    await until(() => old.errors.length)
    const late = await old.join()
    const failure = await failureOf(old.dispatch('save', { a: 2 }))
    expect([reasons(old.errors), late.errors.map(({ reason }) => reason)]).toEqual([
      ['outdated'],
      ['outdated'],
    ])
    expect([failure.unsaved, late.state().a, await db.stored(2)]).toEqual([{ a: 2 }, 2, { a: [1] }])
  },
)

test('a write that an overtaken store makes unawares does not count', async () => {
  const db = database()
  const old = await db.open(following)
  await old.dispatch('save', { a: 1 })
  holdNews()
  const next = await db.open({ state, storage: { version: 2, migrate: (stored) => stored } })
  expect(await failureOf(old.dispatch('save', { a: 2 }))).toMatchObject({ reason: 'outdated' })
  await next.dispatch('save', { b: 3 })
  expect([next.errors, await db.stored(2)]).toEqual([[], { a: 1, b: 3, c: 0 }])
})
