import { indexedDb, saved } from 'sidesaga/persist'
import { put, runStore } from 'sidesaga/worker'
import { edited, rowsOf, type Rows, type Settings } from './storage-rows.ts'

const settings: Settings = JSON.parse(self.name)
const { name, size } = settings

const app = runStore(
  {
    fill: () => ({ rows: rowsOf(settings) }),
    edit: ({ rows }, step: number) => ({ rows: edited(rows, size, step) }),
    *save({ rows }, step?: number, count?: number) {
      if (step) yield* put({ rows: edited(rows, size, step, count) })
      if (name) yield* saved()
    },
  },
  { state: { rows: [] as Rows }, persist: name ? indexedDb({ name, version: 1, follow: true }) : undefined },
)

export type App = typeof app
