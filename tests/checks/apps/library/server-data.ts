import { durable, selectProvisional, step } from 'sidesaga/durable'
import { cleared, indexedDb, saved } from 'sidesaga/persist'
import { changedRows, getRow, listRows, removeRow, setRow, table, updateRow } from 'sidesaga/table'
import { undoHistory } from 'sidesaga/undo'
import { derivedGroups, derivedList, exclusive, put, reload, resource, runStore } from 'sidesaga/worker'

export interface Mail {
  id: string
  subject: string
}

export const state = { mails: table<Mail>('id') }
export const rows = [listRows(state.mails), changedRows(state.mails, state.mails)] as const
export const sorted = derivedList({ orderBy: (a: Mail, b: Mail) => a.subject.localeCompare(b.subject) })
export const groups = derivedGroups({ by: (mail: Mail) => mail.subject })
export const derived = [sorted(state.mails), groups(state.mails)] as const

export const rename = durable(function* ({ mails }: typeof state, id: string, subject: string) {
  yield* put({ mails: updateRow(mails, id, { subject }) })
  return yield* step('save', async ({ key }) => key)
})

export const mail = resource({
  *load({ mails }: typeof state, id: string) {
    yield* put({ mails: setRow(mails, { id, subject: '' }) })
  },
  read: ({ mails }: typeof state, id: string) => getRow(mails, id),
  forget: ({ mails }, id) => ({ mails: removeRow(mails, id) }),
})

export function* refresh() {
  yield* exclusive('feed', function* () {
    yield* reload('mail', 'a')
  })
  yield* saved()
  yield* cleared()
  return yield* selectProvisional((now: typeof state) => now.mails)
}

export const persist = indexedDb({ name: 'mails', version: 1 })
export const history = undoHistory()
export const app = runStore({ rename, refresh }, { state, queries: { mail }, persist, history })
export const { dispatch, getState } = app
export type App = typeof app
