import type { Country, LogEntry } from './protocol.ts'

export type Result =
  | { status: 'idle' | 'loading' | 'cancelled' | 'timeout' }
  | { status: 'failed'; reason: string }
  | { status: 'done'; hits: Country[] }

export interface State {
  result: Result
  log: LogEntry[]
}

export const initialState: State = { result: { status: 'idle' }, log: [] }
