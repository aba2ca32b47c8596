import { call, callAction, ensure, serial, signal, withTypes } from 'sidesaga/worker'
import { ApiError, type Api } from '../api/client.ts'
import { applyChange, changesBetween, type Change, type Fields } from '../model.ts'
import { notify } from '../notice/slice.ts'
import type { Root } from '../state.ts'
import type { Issues } from './state.ts'

const { put, select, selectRoot, getContext } = withTypes<{
  state: Issues
  root: Root
  context: { api: Api }
}>()

/** All work with the server takes turns here, so an undo finds the changes made before it, and only those. */
export const inTurn = serial(function* (_issues: Issues, work: () => Generator) {
  yield* call(work)
})

function* requestOptions() {
  return { network: yield* selectRoot((root) => root.network), signal: yield* signal() }
}

export function* refresh() {
  yield* put({ status: 'loading' })
  yield* callAction(inTurn, function* () {
    const api = yield* getContext('api')
    try {
      const data = yield* call([api, 'load'], yield* requestOptions())
      yield* put({ ...data, status: 'ready' })
    } catch (error) {
      yield* put({ status: 'failed' })
      if (!(error instanceof ApiError)) throw error
    }
  })
}

function* send(changes: Change[]) {
  const api = yield* getContext('api')
  try {
    yield* call([api, 'save'], changes, yield* requestOptions())
  } catch (error) {
    if (error instanceof ApiError) yield* callAction(notify, `Your change was not saved. ${error.message}`)
    throw error
  }
}

function* saveInTurn(work: () => Generator) {
  yield* put(({ saving }) => ({ saving: saving + 1 }))
  yield* ensure(function* () {
    yield* put(({ saving }) => ({ saving: saving - 1 }))
  })
  yield* callAction(inTurn, work)
}

/** Commits only once the server has agreed. Until then the page shows its prediction, so there is nothing to roll back. */
const save = (change: Change) =>
  saveInTurn(function* () {
    yield* send([change])
    yield* put((issues) => applyChange(issues, change))
  })

export const tick = (_issues: Issues, id: number, done: boolean) => save({ id, fields: { done } })
export const edit = (_issues: Issues, id: number, fields: Fields) => save({ id, fields })
export const place = (_issues: Issues, id: number, position: number | null) => save({ id, position })

/** The history changes only the state. This tells the server too, and steps back if that refuses. */
export const travel = (_issues: Issues, direction: 'undo' | 'redo') =>
  saveInTurn(function* () {
    const before = yield* select()
    yield* callAction(`history/${direction}`)
    const changes = changesBetween(before, yield* select())
    try {
      if (changes.length) yield* send(changes)
    } catch (error) {
      yield* callAction(direction === 'undo' ? 'history/redo' : 'history/undo')
      throw error
    }
  })
