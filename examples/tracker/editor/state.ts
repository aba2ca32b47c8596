import type { Issue } from '../model.ts'

export interface Editor {
  /** The issue that is open, if any. */
  id: number | null
  form: Omit<Issue, 'id' | 'done'>
}

export const initialEditor: Editor = {
  id: null,
  form: { title: '', description: '', area: 'Billing', priority: 'Normal' },
}
