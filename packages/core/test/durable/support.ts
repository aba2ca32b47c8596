import { durable, step } from 'sidesaga/durable'
import { getRow, setRow, table, updateRow } from 'sidesaga/table'
import { getContext, put } from 'sidesaga/worker'
import { onTestFinished, vi } from 'vitest'

/** A server whose requests wait until the test answers them. */
export function manualServer() {
  const requests = []
  const send = (body, { key, signal }) =>
    new Promise((answer, fail) => requests.push({ body, key, signal, answer, fail }))
  const request = (at) => vi.waitUntil(() => requests[at], { interval: 2, timeout: 5000 })
  return { requests, send, request }
}

export const initial = { count: 0, issues: table('id', [{ id: 'a', title: 'A' }]) }

export function* renaming({ issues }, id, title) {
  yield* put({ issues: updateRow(issues, id, { title }) })
  const { send } = yield* getContext('server')
  const row = yield* step('save', (context) => send({ id, title }, context))
  if (row?.refusal) throw new Error(row.refusal)
  if (row) yield* put((now) => ({ issues: setRow(now.issues, row) }))
}

export function* adding({ count }, more = 1) {
  yield* put({ count: count + more })
  const { send } = yield* getContext('server')
  const answer = yield* step('add', (context) => send(more, context))
  if (answer?.refusal) throw new Error(answer.refusal)
}

export const actions = { rename: durable(renaming), add: durable(adding), set: (_, patch) => patch }

export const titleIn = ({ issues }, id = 'a') => getRow(issues, id)?.title

export function useFakeTimers() {
  vi.useFakeTimers()
  onTestFinished(() => void vi.useRealTimers())
}

/** Lets fake time pass, and with none given, only the promises settle. */
export const pass = (ms = 0) => vi.advanceTimersByTimeAsync(ms)

/** Each value that a page's state goes through, without repeats. */
export function follow(store, read) {
  const seen = [read(store.getState())]
  store.subscribe(({ state }) => Object.is(read(state), seen.at(-1)) || seen.push(read(state)))
  return seen
}
