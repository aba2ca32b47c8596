import type { AddOnOption } from './options.ts'

/* What the `history` option adds to a store's types. The add-on itself is in undo/. */

/** What the `history` option takes: the result of `undoHistory()`. */
export interface History extends AddOnOption {
  readonly '~option': 'history'
}

/** The value of the query `'history/status'`. */
export interface HistoryStatus {
  canUndo: boolean
  canRedo: boolean
}

export type HistoryActions = Record<
  `history/${'undo' | 'redo' | 'break' | 'clear'}`,
  { args: []; result: void }
>
export type HistoryQueries = Record<'history/status', { args: []; result: HistoryStatus }>
