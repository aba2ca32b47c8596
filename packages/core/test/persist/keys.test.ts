import { replace, slice } from 'sidesaga/worker'
import { expect, test } from 'vitest'
import { isDevelopment } from '../support/build.ts'
import { database, spy, until } from './storage.ts'

const form = (state) => ({
  form: slice({
    state,
    actions: {
      set: (_, patch) => patch,
      drop: ({ ...rest }, field) => (delete rest[field], replace(rest)),
    },
  }),
})

/** Runs one release of an app, and gives the state that it started with. */
async function session(db, options, ...calls) {
  const { dispatch, state, handle } = await db.open(options)
  const first = state()
  for (const call of calls) await dispatch(...call)
  await dispatch('save')
  await handle.stop()
  return first
}

test('a path stores one field of a slice, and leaves the others to their initial values', async () => {
  const db = database()
  const options = { slices: form({ text: '', status: 'idle' }), storage: { keys: [['form', 'text']] } }
  await session(db, options, ['form/set', { text: 'kept', status: 'sending' }])
  expect([await session(db, options), await db.stored()]).toEqual([
    { form: { text: 'kept', status: 'idle' } },
    { form: { text: 'kept' } },
  ])
})

test('a store never deletes what lies outside its keys, not even with a new snapshot', async () => {
  const db = database()
  await session(db, {}, ['set', { other: 1, form: { text: 'a', draft: 'b' } }])
  const heavy = 'x'.repeat(2_000_000)
  const options = { storage: { keys: [['form', 'text'], 'heavy'] } }
  spy(console, 'warn').mockReturnValue()
  expect(await session(db, options, ['remove', 'form'], ['save', { heavy }])).toEqual({ form: { text: 'a' } })
  expect([await db.stored(), (await db.records()).log]).toEqual([
    { other: 1, form: { draft: 'b' }, heavy },
    [],
  ])
})

test.each([
  ['a whole slice', undefined],
  ['paths', ['text', 'hint', 'tags'].map((field) => ['form', field])],
])('with %s, a field that a release adds is filled in, and a deleted one stays deleted', async (_, keys) => {
  const db = database()
  const first = { slices: form({ text: '', hint: 'type' }), storage: { keys: keys?.slice(0, 2) } }
  const second = { slices: form({ text: '', hint: 'type', tags: ['new'] }), storage: { keys } }
  spy(console, 'warn').mockReturnValue()
  await session(db, first, ['form/drop', 'hint'])
  expect(await session(db, second, ['form/drop', 'tags'])).toEqual({ form: { text: '', tags: ['new'] } })
  await session(db, first, ['form/set', { text: 'rolled back' }])
  expect(await session(db, second, ['form/set', { hint: 'again' }])).toEqual({
    form: { text: 'rolled back' },
  })
  expect(await session(db, second)).toEqual({ form: { text: 'rolled back', hint: 'again' } })
})

test('a top-level key that an action deleted gets its initial value again', async () => {
  const db = database()
  const options = { state: { count: 1 }, slices: form({ text: 'initial' }) }
  await session(db, options, ['form/drop', 'text'], ['remove', 'form'], ['remove', 'count'])
  expect(await session(db, options)).toEqual({ count: 1, form: { text: 'initial' } })
})

test('a field that format 1 lacks stays missing, and one that is added after the upgrade does not', async () => {
  const db = database()
  await db.plant(1, { meta: { head: { version: 1, revision: 'r' } }, state: { form: { text: 'old' } } })
  const options = { slices: form({ text: '', hint: 'type' }) }
  expect(await session(db, options, ['set', { other: 1 }])).toEqual({ form: { text: 'old' } })
  const later = await session(db, { slices: form({ text: '', hint: 'type', tags: [] }) })
  expect(later.form).toEqual({ text: 'old', tags: [] })
})

test('after migrate, a field that it dropped stays dropped, and a new one is filled in', async () => {
  const db = database()
  await session(db, { slices: form({ text: 'a', hint: 'b' }) })
  const migrate = (stored) => (delete stored.form.hint, stored)
  const options = { slices: form({ text: '', hint: 'b', tags: [] }), storage: { version: 2, migrate } }
  expect([await session(db, options), await session(db, options)]).toEqual(
    Array(2).fill({ form: { text: 'a', tags: [] } }),
  )
})

test('an old and a new release share a slice, and the new field survives the old one’s writes', async () => {
  const db = database()
  const old = await db.open({ slices: form({ text: '' }), storage: { follow: true } })
  const next = await db.open({ slices: form({ text: '', tags: [] }), storage: { follow: true } })
  await old.dispatch('form/set', { text: 'a' })
  await until(() => next.state().form.text)
  expect(next.state().form).toEqual({ text: 'a', tags: [] })
  await next.dispatch('form/set', { tags: ['x'] })
  await until(() => old.state().form.tags)
  await old.dispatch('form/set', { text: 'b' })
  await until(() => next.state().form.text === 'b')
  expect([next.state().form, old.errors, next.errors]).toEqual([{ text: 'b', tags: ['x'] }, [], []])
})

test.runIf(isDevelopment)('an entry of keys that the state lacks earns a warning', async () => {
  const warn = spy(console, 'warn').mockReturnValue()
  const keys = ['todos', 'todso', 'token', ['form', 'text'], ['form', 'txet']]
  await database().open({
    state: { todos: [], token: undefined },
    slices: form({ text: '' }),
    storage: { keys },
  })
  expect(warn.mock.calls.flat()).toEqual([
    expect.stringContaining('"todso" among its keys'),
    expect.stringContaining('["form","txet"] among its keys'),
  ])
})
