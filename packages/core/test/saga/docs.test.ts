import { createInlineStore } from 'sidesaga/inline'
import { cancelled, delay, ensure, fork, join, put, throttle } from 'sidesaga/worker'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { projectFrom } from '../support/docs.ts'

const testing = projectFrom('guide/testing.md')
const typed = projectFrom('guide/larger-apps.md')

describe('the tests in "Testing"', async () => {
  await import(testing('search.test.ts'))
  await import(testing('steps.test.ts'))
})

test('a test can step through a join, a cancellation and a cleanup, inside a timed policy', () => {
  function* unlock() {
    yield* put({ locked: false })
  }
  const saga = throttle(100, function* () {
    yield* ensure(unlock)
    try {
      yield* join(yield* fork(delay, 1))
    } finally {
      yield* put({ wasCancelled: yield* cancelled() })
    }
  })()
  const task = {}
  expect(saga.next().value.args[0]().next().value).toEqual(put({ locked: false }))
  expect(saga.next().value).toEqual(fork(delay, 1))
  expect(saga.next(task).value).toEqual(join(task))
  expect(saga.return(undefined).value).toEqual(cancelled())
  expect(saga.next(true).value).toEqual(put({ wasCancelled: true }))
})

test('the program in "Larger apps" runs', async () => {
  const { app } = await import(typed('app.ts'))
  const close = vi.fn(async () => {})
  const store = createInlineStore({ token: 'ada' }, app, { context: { api: { close } } })
  onTestFinished(store.destroy)
  await store.dispatch('issues/close', '7')
  expect(close.mock.calls).toEqual([['7', 'ada']])
  expect(store.getState()).toEqual({
    issues: { closed: ['7'], saving: false },
    toasts: ['Closed 7'],
    token: 'ada',
  })
  expect(await store.query('isQuiet')).toBe(false)
})
