import { listRows, removeRow, setRow, table, updateRow, type Table } from 'sidesaga/table'

export interface Todo {
  id: string
  text: string
  done: boolean
  /** Orders the list. Two tabs may hand out the same one, and the id then decides. */
  position: number
}

export interface State {
  /** In a table each row conflicts by itself, so tabs with workers of their own lose none of each other's rows. */
  todos: Table<Todo, 'id'>
  busy: boolean
}

export const initialState: State = { todos: table<Todo>('id'), busy: false }

export const inOrder = (todos: State['todos']): Todo[] =>
  listRows(todos).toSorted((a, b) => a.position - b.position)

/** The worker runs these as actions, and the page as predictions, so each shows at once however busy the worker is. */
export const edits = {
  add: ({ todos }: State, todo: Todo) => ({ todos: setRow(todos, todo) }),
  change: ({ todos }: State, id: string, patch: Partial<Todo>) => ({ todos: updateRow(todos, id, patch) }),
  remove: ({ todos }: State, id: string) => ({ todos: removeRow(todos, id) }),
}
