export interface Todo {
  id: string
  text: string
  done: boolean
}

export interface State {
  todos: Todo[]
  /** The edit in progress. It has a key of its own, so that typing never overwrites another tab's todos. */
  draft: { id: string; text: string } | null
  storage: 'saved' | 'saving' | 'failed'
  busy: boolean
}

export const initialState: State = { todos: [], draft: null, storage: 'saved', busy: false }
