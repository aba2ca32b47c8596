import { durable, step } from 'sidesaga/durable'
import { indexedDb, saved } from 'sidesaga/persist'
import { table, updateRow, type Table } from 'sidesaga/table'
import { derivedList, put, runStore } from 'sidesaga/worker'
import { byVisits, isNorthern, LENGTH } from './live/job.ts'
import { rowsOf } from './tables/app-job.ts'
import type { UuidRow } from './tables/rows.ts'

interface State {
  rows: Table<UuidRow>
}

const northern = derivedList({ where: isNorthern, orderBy: byVisits })
const plain = ({ rows }: State, id: string, visits: number) => ({ rows: updateRow(rows, id, { visits }) })

const app = runStore(
  {
    *fill(_state, size: number) {
      yield* put({ rows: table('id', rowsOf(size)) })
    },
    *save() {
      yield* saved()
    },
    plain,
    /** Its server never answers. */
    queued: durable(
      function* (state: State, id: string, visits: number) {
        yield* put(plain(state, id, visits))
        yield* step('send', () => new Promise(() => {}))
      },
      { timeout: Infinity },
    ),
  },
  {
    state: { rows: table<UuidRow>('id') },
    view: () => ({}),
    persist: indexedDb({ name: 'durable', version: 1, follow: true }),
    queries: { window: ({ rows }) => northern.window(rows, 0, LENGTH).rows },
  },
)

export type App = typeof app
