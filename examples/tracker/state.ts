import { getRow, setRow, table, type Table } from 'sidesaga/table'
import type { Change, Issue, Team, Thread } from './model.ts'

/** A change that the server would not take. It is listed until the user retries or discards it. */
export interface Refusal {
  key: string
  change: Change
  reason: string
}

/** The whole state. Sagas import this type and not the store's, which is inferred from them. */
export interface State {
  issues: Table<Issue, 'id'>
  teams: Table<Team, 'id'>
  /** How far the stream has come. It is 0 until the first load. */
  version: number
  /** A cache, which the resource `comments` fills. */
  threads: Table<Thread, 'id'>
  refusals: Table<Refusal, 'key'>
  connection: 'connecting' | 'live' | 'lost'
  /** The two switches of the demonstration. */
  isCut: boolean
  hasActivity: boolean
}

export const initialState: State = {
  issues: table<Issue, 'id'>('id'),
  teams: table<Team, 'id'>('id'),
  version: 0,
  threads: table<Thread, 'id'>('id'),
  refusals: table<Refusal, 'key'>('key'),
  connection: 'connecting',
  isCut: false,
  hasActivity: false,
}

/** The issues stay in the worker. The page asks for those that it shows. */
export const view = ({ teams, version, refusals, connection, isCut, hasActivity }: State) => ({
  teams,
  isLoaded: version > 0,
  refusals,
  connection,
  isCut,
  hasActivity,
})

/** Answers and the stream overtake each other, so a row from the server never replaces a later one. */
export function withNewer<Row extends { id: string; version: number }>(rows: Table<Row, 'id'>, row: Row) {
  const known = getRow(rows as Table<{ id: string; version: number }, 'id'>, row.id)
  return known && known.version > row.version ? rows : setRow(rows, row)
}
