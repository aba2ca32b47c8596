import { table } from 'sidesaga/table'
import { defineStore, put } from 'sidesaga/worker'

export { is } from '../programs/app.ts'

export const app = defineStore(
  {
    add: (state, amount: number) => ({ count: state.count + amount }),
    *save() {
      yield* put({ count: 0 })
      return 1 + 1
    },
  },
  {
    state: { count: 0, form: { title: '' }, issues: table<{ id: string; done: boolean }>('id') },
    queries: { find: (_state, text: string, limit?: number) => [text].slice(0, limit) },
  },
)

export type App = typeof app
