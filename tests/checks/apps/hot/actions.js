import { saved } from 'sidesaga/persist'
import { delay, ensure, getContext, put } from 'sidesaga/worker'
import { connected } from './census.js'
import { step } from './step.js'

export const actions = {
  add: (state) => ({ count: state.count + step }),
  forget: ({ form }) => ({ form: { title: form.title } }),
  save: () => saved(),
  *greet() {
    return yield* getContext('greeting')
  },
  *wait() {
    yield* put({ waiting: true })
    yield* ensure(() => put({ waiting: false }))
    yield* delay(600_000)
  },
}

export const queries = { step: () => step, connected: () => connected }
