import { indexedDb, saved } from 'sidesaga/persist'
import { table } from 'sidesaga/table'
import { put, runStore } from 'sidesaga/worker'
import { edits, initialState, type Todo } from './state.ts'

/** Version 1 kept the todos in an array. */
function migrate({ todos = [] }: { todos?: Omit<Todo, 'position'>[] }) {
  const rows = todos.map((todo, position) => ({ ...todo, position }))
  return { todos: table('id', rows) }
}

const app = runStore(
  {
    ...edits,

    /** Calls run in order, so this ends once all that its page did before is stored. */
    *save() {
      yield* saved()
    },

    /** Stands for heavy work: the worker reads no message until it ends. */
    *block(_state, ms: number) {
      yield* put({ busy: true })
      const end = performance.now() + ms
      while (performance.now() < end);
      yield* put({ busy: false })
    },
  },
  {
    state: initialState,
    persist: indexedDb({ name: 'sidesaga-todos', version: 2, migrate, keys: ['todos'], follow: true }),
  },
)

export type App = typeof app
