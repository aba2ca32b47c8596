import { serialize } from 'node:v8'
import { table, updateRow } from 'sidesaga/table'
import { undoHistory } from 'sidesaga/undo'
import { describe, expect, test } from 'vitest'
import { failureOf } from '../support/stores.ts'
import { database, holdNews, limitQuota, reasons, spy, until, writing } from './storage.ts'

/* tests/browser/conformance/storage-accidents.spec.ts has what takes a browser's own limits. */

const HEAVY = 'x'.repeat(1_200_000)
const hidden = { view: () => ({}) }
const chain = (levels, end = 'end') => Array.from({ length: levels }).reduce((next) => ({ next }), end)
const depthOf = (value) => (value?.next ? 1 + depthOf(value.next) : 0)

describe.each([
  ['is too deep to be read back', () => chain(1500)],
  ['cannot be cloned', () => ({ run() {} })],
])('a value that %s', (_, make) => {
  test('is refused with its whole commit and those that build on it, and no other', async () => {
    const db = database()
    const { handle, errors, join } = await db.open({ state: { odd: 0, a: 0, b: 0, c: 0 }, ...hidden })
    const refusal = { reason: 'unstorable', message: expect.stringContaining('"odd"') }
    const save = (patch) => handle.dispatch('save', patch).catch((error) => error)
    expect(
      await Promise.all([save({ odd: make(), a: 1 }), save({ a: 2, b: 2 }), save({ c: 3 })]),
    ).toMatchObject([refusal, refusal, undefined])
    expect([await save({ c: 4, heavy: HEAVY }), await save({ heavy: '' })]).toEqual([undefined, undefined])
    expect(await db.stored()).toEqual({ a: 0, b: 0, c: 4, heavy: '' })
    // The two dispatches of the worker's own have no other page to tell.
    expect([errors.filter(({ action }) => !action), (await join()).errors]).toMatchObject([
      [refusal],
      [refusal],
    ])

    await handle.dispatch('save', { odd: 1 })
    expect([await db.stored(), (await join()).errors]).toEqual([{ odd: 1, a: 2, b: 2, c: 4, heavy: '' }, []])
  })

  test('harms no other key as an initial value', async () => {
    const db = database()
    const { dispatch, errors } = await db.open({ state: { odd: make(), a: 0 }, ...hidden })
    await dispatch('save', { a: 1 })
    await until(() => errors.length)
    expect([reasons(errors), await db.stored()]).toEqual([['unstorable'], { a: 1 }])
  })

  test('starves no other key while a feed keeps committing it', async () => {
    const db = database()
    const { handle, dispatch } = await db.open(hidden)
    let feed = setImmediate(function commit() {
      handle.setState({ odd: make() })
      feed = setImmediate(commit)
    })
    await dispatch('save', { a: 1 })
    await dispatch('save', { a: 2 }).finally(() => clearImmediate(feed))
    expect(await db.stored()).toEqual({ a: 2 })
  })
})

test('no edit is too deep for a value that is not, and none makes a value too deep bit by bit', async () => {
  const db = database()
  const { handle } = await db.open(hidden)
  const add = spy(IDBObjectStore.prototype, 'add')
  await handle.dispatch('save', { deep: chain(150) })
  await handle.dispatch('save', { deep: chain(999) })
  expect([depthOf((await db.stored()).deep), add.mock.lastCall[0].edits[0][1].kind]).toEqual([999, undefined])
  const deeper = chain(50, handle.getState().deep)
  expect((await failureOf(handle.dispatch('save', { deep: deeper }))).reason).toBe('unstorable')
})

describe('a database with what cannot be read', () => {
  const head = { database: 'd', version: 1, revision: 'r0', position: 0 }
  const entry = (position, ...edits) => ({
    position,
    parent: `r${position - 1}`,
    revision: `r${position}`,
    version: 1,
    weight: 10,
    edits,
  })
  const push = (at, item) => ({
    kind: 'array',
    splice: { at, removed: 0, pieces: [{ values: [item] }] },
    changes: [],
  })

  test('opens its other keys, names that one, and leaves its record until a commit replaces it', async () => {
    const db = database()
    const weights = new Map(Object.entries({ deep: 18_000, nothing: 8, a: 8 }))
    await db.plant(2, {
      meta: { head: { ...head, weights } },
      state: { deep: null, nothing: null, a: 1 },
      log: {},
    })
    const options = { state: { deep: 'initial' } }
    const { state, errors, dispatch } = await db.open(options)
    expect(state()).toEqual({ deep: 'initial', nothing: null, a: 1 })
    await dispatch('save', { a: HEAVY })
    const unreadable = [{ reason: 'unreadable', message: expect.stringContaining('the key "deep"') }]
    expect([errors, (await db.open(options)).errors]).toMatchObject([unreadable, unreadable])

    await dispatch('save', { deep: 'new' })
    const later = await db.open(options)
    expect([later.state().deep, later.errors]).toEqual(['new', []])
  })

  test('goes on past a write in its log, and names the keys whose later edits do not fit', async () => {
    const db = database()
    await db.plant(2, {
      meta: { head },
      state: { a: ['first'], b: ['first'] },
      log: {
        1: null,
        2: entry(2, ['a', push(1, 'second')], ['b', push(2, 'third')]),
        3: entry(3, ['c', { value: 1 }]),
      },
    })
    const { state, errors, dispatch } = await db.open()
    const expected = { a: ['first', 'second'], b: ['first'], c: 1 }
    expect(state()).toEqual(expected)
    await dispatch('save', { c: 2 })
    expect(errors).toMatchObject([
      { reason: 'unreadable', message: expect.stringMatching(/changes to "b"\./) },
    ])
    const later = await db.open()
    expect([later.state(), later.errors]).toEqual([{ ...expected, c: 2 }, []])
  })
})

describe.each([false, true])('values that come back as new objects (mutable: %s)', (mutable) => {
  class Account {
    plan = 'free'
  }
  const profile = () => ({
    name: 'Ada',
    photo: new Blob(['photo']),
    account: new Account(),
    lastError: Object.assign(new Error('offline'), { code: 7 }),
  })

  test('a key that nobody else wrote is no conflict, and keeps its objects and its history', async () => {
    const db = database()
    const options = { storage: { follow: true }, actions: { writing }, mutable, ...hidden }
    const history = undoHistory({ keys: ['profile'] })
    const one = await db.open({ ...options, state: { profile: profile() }, history })
    await one.dispatch('save')
    const two = await db.open(options)
    const rename = (name) => (state) => ({ profile: { ...state.profile, name } })
    const { photo } = one.handle.getState().profile
    await one.handle.dispatch('writing', rename('Grace'))
    holdNews()
    await two.dispatch('save', { other: HEAVY })
    await one.handle.dispatch('writing', rename('Edsger'))
    expect([one.errors, (await db.stored()).profile.name]).toEqual([[], 'Edsger'])
    expect(one.handle.getState().profile.photo).toBe(photo)
    await one.dispatch('history/undo')
    await one.dispatch('history/undo')
    expect(one.handle.getState().profile.name).toBe('Ada')
  })

  test.each([
    ['another row', 'b', undefined],
    ['its own row', 'a', 'conflict'],
  ])('a row with a Blob is told from its copy when a snapshot gives %s a new one', async (_, id, reason) => {
    const db = database()
    const options = { storage: { follow: true }, actions: { writing }, mutable }
    const rows = table(
      'id',
      ['a', 'b'].map((each) => ({ id: each, photo: new Blob(['old']) })),
    )
    const one = await db.open({ ...options, state: { rows } })
    await one.dispatch('save')
    const two = await db.open(options)
    const edit = (key, patch, more) => (state) => ({ rows: updateRow(state.rows, key, patch), ...more })
    holdNews()
    await two.handle.dispatch('writing', edit(id, { photo: new Blob(['new']) }, { other: HEAVY }))
    const failure = await one.handle.dispatch('writing', edit('a', { name: 'Ada' })).catch((error) => error)
    expect(failure?.reason).toBe(reason)
  })
})

test('views of one buffer that are replaced do not each come back with a copy of it', async () => {
  const db = database()
  const { handle } = await db.open(hidden)
  const buffer = new ArrayBuffer(1000 * 1600)
  const views = Array.from({ length: 1000 }, (_, at) => new Float32Array(buffer, at * 1600, 400))
  await handle.dispatch('save', { views })
  const replaced = views.map((view, at) => (at % 20 ? view : new Float32Array(400).fill(at + 1)))
  await handle.dispatch('save', { views: replaced })
  const stored = (await db.stored()).views
  const buffers = [...new Set(stored.map((view) => view.buffer))]
  expect(buffers.reduce((sum, { byteLength }) => sum + byteLength, 0)).toBe(buffer.byteLength + 50 * 1600)
  expect(stored.map((view) => view[399])).toEqual(replaced.map((view) => view[399]))
})

test('errors weigh what they hold, so that replaced ones do not pile up', async () => {
  const db = database()
  const { handle } = await db.open(hidden)
  for (let count = 0; count < 10; count++)
    await handle.dispatch('save', { error: new Error(`${count}`.repeat(20_000)) })
  await until(async () => serialize(await db.records()).length < 100_000)
})

describe('at a full quota', () => {
  /** As in a browser, nothing can be written until a transaction that only deletes has made room. */
  function fillQuota() {
    const remove = spy(IDBObjectStore.prototype, 'delete')
    limitQuota(() => !remove.mock.calls.length)
    return remove
  }

  test.each([null, [], 'deleted'])('a heavy key that becomes %j frees its space', async (emptied) => {
    const db = database()
    const { dispatch } = await db.open()
    await dispatch('save', { big: [HEAVY], a: 1 })
    fillQuota()
    expect((await failureOf(dispatch('save', { a: 2 }))).reason).toBe('quota')
    await (emptied === 'deleted' ? dispatch('remove', 'big') : dispatch('save', { big: emptied }))
    await dispatch('save', { a: 3 })
    const later = await db.open()
    expect([later.state(), later.errors]).toEqual([
      { a: 3, ...(emptied !== 'deleted' && { big: emptied }) },
      [],
    ])
  })

  test.each([
    ['keeps some of it', { big: [HEAVY] }],
    ['needs more room than that makes', { big: null, other: HEAVY.repeat(3) }],
  ])('nothing is deleted ahead of a commit that %s', async (_, patch) => {
    const db = database()
    const { dispatch } = await db.open()
    await dispatch('save', { big: [HEAVY, `${HEAVY}.`] })
    const remove = fillQuota()
    expect([(await failureOf(dispatch('save', patch))).reason, remove.mock.calls]).toEqual(['quota', []])
  })
})
