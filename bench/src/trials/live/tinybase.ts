import { createIndexes, createStore, type Row as Cells } from 'tinybase'
import { LENGTH, visitedRows, type LiveRow, type OpenEngine } from './job.ts'

/** An index with a sorted slice for each hemisphere. */
export const tinybase: OpenEngine = (job, onWindow) => {
  const rows = visitedRows(job)
  const store = createStore()
  const indexes = createIndexes(store)

  function tell(): void {
    const ids = indexes.getSliceRowIds('hemispheres', 'north').slice(0, LENGTH)
    onWindow(ids.map((id) => store.getRow('cities', id) as unknown as LiveRow))
  }

  return {
    start() {
      store.setTable(
        'cities',
        Object.fromEntries(rows.splice(0).map((row) => [row.id, row as unknown as Cells])),
      )
      indexes.setIndexDefinition(
        'hemispheres',
        'cities',
        (getCell) => (Number(getCell('lat')) > 0 ? 'north' : 'south'),
        'visits',
        undefined,
        (a, b) => Number(b) - Number(a),
      )
      tell()
    },
    edit(id, visits) {
      store.setCell('cities', String(id), 'visits', visits)
      tell()
    },
  }
}
