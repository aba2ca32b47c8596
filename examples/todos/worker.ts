import { indexedDb, saved } from 'sidesaga/persist'
import { put, runStore, takeLatest } from 'sidesaga/worker'
import { initialState, type State, type Todo } from './state.ts'

function update({ todos }: State, id: string, change: Partial<Todo>): Todo[] {
  return todos.map((todo) => (todo.id === id ? { ...todo, ...change } : todo))
}

function* trackSaving() {
  yield* put({ storage: 'saving' as const })
  try {
    yield* saved()
    yield* put({ storage: 'saved' as const })
  } catch {
    // The page's `onError` hears the reason.
    yield* put({ storage: 'failed' as const })
  }
}

const app = runStore(
  {
    add: ({ todos }, text: string) => ({ todos: [...todos, { id: crypto.randomUUID(), text, done: false }] }),
    mark: (state, id: string, done: boolean) => ({ todos: update(state, id, { done }) }),
    rename: (state, id: string, text: string) => ({ todos: update(state, id, { text }), draft: null }),
    remove: ({ todos }, id: string) => ({ todos: todos.filter((todo) => todo.id !== id) }),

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
    persist: indexedDb({ name: 'sidesaga-todos', version: 1, keys: ['todos'], follow: true }),
    *start() {
      yield* takeLatest(['add', 'mark', 'rename', 'remove'], trackSaving)
    },
  },
)

export type App = typeof app
