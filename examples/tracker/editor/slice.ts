import { callAction, slice, withTypes } from 'sidesaga/worker'
import { edit } from '../issues/sagas.ts'
import { dismiss } from '../notice/slice.ts'
import type { Root } from '../state.ts'
import { initialEditor, type Editor } from './state.ts'

const { put, selectRoot } = withTypes<{ state: Editor; root: Root }>()

function* open(_editor: Editor, id: number) {
  const { title, description, area, priority } = yield* selectRoot((root) => root.issues.byId[id])
  yield* put({ id, form: { title, description, area, priority } })
}

/** If the server refuses, the form stays open with what was typed. */
function* save({ id, form }: Editor) {
  if (id === null) return
  yield* callAction(edit, id, form)
  // An earlier try may have left a notice.
  yield* callAction(dismiss)
  // The user may have gone on typing, or opened another issue.
  yield* put((editor) => (editor.form === form ? { id: null } : undefined))
}

export const editor = slice({ state: initialEditor, actions: { open, save } })
