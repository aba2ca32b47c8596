import { produce } from 'immer'
import { latest, replace, serial, slice } from 'sidesaga/worker'
import type { Issues } from '../types.ts'
import { close, forget } from './sagas.ts'

const state: Issues = { byId: {}, phase: 'idle' }

export const issues = slice({
  state,
  actions: {
    close: serial(close, { key: (id) => id }),
    forget: latest(forget),
    rename: produce((draft: Issues, id: string, title: string) => {
      draft.byId[id].title = title
    }),
    forgetLast: (issues) => replace(produce(issues, (draft) => void delete draft.lastClosed)),
  },
})
