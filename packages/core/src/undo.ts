export type { History, HistoryStatus } from './host/history.ts'
export { undoHistory, type UndoHistoryOptions } from './undo/undo-history.ts'
