import { createEntityAdapter, type EntityState } from '@reduxjs/toolkit'
import { produce } from 'immer'
import { makeRows, pick, visit, type Row } from './rows.ts'
import type { Workload } from './workload.ts'

type Table = EntityState<Row, number>

const editing = (edit: (table: Table, id: number, visits: number) => Table): Workload<{ table: Table }> => ({
  initial(size) {
    const rows = makeRows(size)
    const entities = Object.fromEntries(rows.map((row) => [row.id, row]))
    return { table: { ids: rows.map(({ id }) => id), entities } }
  },
  reduce: ({ table }, step, size) => ({ table: edit(table, pick(step, size), step) }),
})

const adapter = createEntityAdapter<Row>()

/** One edit of an object with integer keys, written in three ways. */
export const entityWorkloads = {
  entity: editing(({ ids, entities }, id, visits) => ({
    ids,
    entities: { ...entities, [id]: visit(entities[id], visits) },
  })),
  'entity-immer': editing((table, id, visits) =>
    produce(table, (draft) => {
      draft.entities[id].visits = visits
    }),
  ),
  'entity-rtk': editing((table, id, visits) => adapter.updateOne(table, { id, changes: { visits } })),
}
