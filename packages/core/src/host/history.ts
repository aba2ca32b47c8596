/* What the `history` option adds to a store's types. The add-on itself is in undo/. */

/** What the `history` option takes: the result of `undoHistory()`. */
export interface History {
  /** An add-on. Its parameter is the host's seam, whose type is no part of the public API. */
  readonly '~history': (host: never) => unknown
  /** @internal Hot swap reloads the page when these change. */
  readonly settings?: object
}

/** The value of the query `'history/status'`. */
export interface HistoryStatus {
  canUndo: boolean
  canRedo: boolean
}

export type HistoryActions = Record<`history/${'undo' | 'redo' | 'clear'}`, { args: []; result: void }>
export type HistoryQueries = Record<'history/status', { args: []; result: HistoryStatus }>
