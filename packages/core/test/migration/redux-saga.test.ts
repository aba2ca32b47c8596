import { Worker } from 'node:worker_threads'
import { legacy_createStore } from 'redux'
import { fromRedux } from 'sidesaga/redux'
import { call, channel, eventChannel, fork, take, takeEvery } from 'sidesaga/worker'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { projectFrom } from '../support/docs.ts'
import { failureOf, inlineStore } from '../support/stores.ts'

const file = projectFrom('reference/migration.md', {
  'api.js': `export const api = {
    async signIn(name) {
      if (!name) throw new RangeError('No such user')
      return { name }
    },
  }`,
})
const { connect } = await import(file('page.js'))

function open(workerFile) {
  const [visited, errors] = [[], []]
  const store = connect(new Worker(file(workerFile)), visited, (error) => errors.push(error))
  onTestFinished(store.destroy)
  return { store, visited, errors }
}

describe("the guide's program, on a real thread", () => {
  test('hosted, reaches the history and reports an uncaught error', async () => {
    const { store, visited, errors } = open('hosted.worker.js')
    await store.dispatch({ type: 'signIn', payload: 'Ada' })
    await vi.waitFor(() => expect(visited).toEqual(['/home']), 10_000)
    expect(store.getState()).toEqual({ user: { name: 'Ada' } })

    await store.dispatch({ type: 'signIn', payload: '' })
    await vi.waitFor(
      () => expect(errors).toMatchObject([{ name: 'RangeError', message: 'No such user' }]),
      10_000,
    )
    expect(errors[0].stack).toContain('api.js')
  })

  test('rewritten, fails only the one call', async () => {
    const { store, visited } = open('rewritten.worker.js')
    expect(await failureOf(store.dispatch('signIn', ''))).toMatchObject({ message: 'No such user' })
    await store.dispatch('signIn', 'Ada')
    expect([store.getState(), visited]).toEqual([{ user: { name: 'Ada' } }, ['/home']])
  })
})

describe('unlike in redux-saga', () => {
  test('an emitted Error is a value, and a taker runs inside put', async () => {
    const [log, error] = [[], new Error('emitted')]
    const { store } = inlineStore({
      *run() {
        let emit
        const events = eventChannel((given) => ((emit = given), () => {}))
        const numbers = channel()
        yield* fork(function* () {
          log.push(yield* take(events))
          log.push(yield* take(numbers))
        })
        yield* call(() => emit(error))
        numbers.put(1)
        log.push('after put')
      },
    })
    await store.dispatch('run')
    expect(log).toEqual([error, 1, 'after put'])
  })

  test("a hosted store's take does not hear what is dispatched inside Redux", async () => {
    const heard = []
    const redux = legacy_createStore(() => ({}))
    const start = () => takeEvery('*', ({ action }) => heard.push(action))
    const { store } = inlineStore(fromRedux(redux), { start })
    await store.ready
    redux.dispatch({ type: 'inside' })
    await store.dispatch({ type: 'outside' })
    expect(heard).toEqual(['outside'])
  })
})
