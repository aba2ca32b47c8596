import type { Network } from './api/client.ts'
import { initialEditor, type Editor } from './editor/state.ts'
import { initialIssues, type Issues } from './issues/state.ts'

/** The whole state. Sagas import this type and not the store's, which is inferred from them. */
export interface Root {
  issues: Issues
  editor: Editor
  notice: string | null
  network: Network
}

export const initialState: Root = {
  issues: initialIssues,
  editor: initialEditor,
  notice: null,
  network: { delay: 300, fails: false },
}
