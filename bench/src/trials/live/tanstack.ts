import { BTreeIndex, createCollection, createLiveQueryCollection, gt } from '@tanstack/db'
import { localOnlyCollectionOptions, type Collection, type SyncConfig } from '@tanstack/db'
import { visit, type Row } from '../../workloads/rows.ts'
import { LENGTH, visitedRows, type OpenEngine } from './job.ts'

type Sync = Parameters<SyncConfig<Row, number>['sync']>[0]

const getKey = (row: Row): number => row.id

function watch(cities: Collection<Row, number>, onWindow: (rows: Row[]) => void): void {
  cities.createIndex((row) => row.visits, { indexType: BTreeIndex })
  const live = createLiveQueryCollection((query) =>
    query
      .from({ city: cities })
      .where(({ city }) => gt(city.lat, 0))
      .orderBy(({ city }) => city.visits, 'desc')
      .limit(LENGTH),
  )
  live.subscribeChanges(() => onWindow(live.toArray), { includeInitialState: true })
}

/** A local collection, edited through `update`. */
export const tanstackLocal: OpenEngine = (size, onWindow) => {
  const rows = visitedRows(size)
  let cities: Collection<Row, number>
  return {
    start() {
      cities = createCollection(localOnlyCollectionOptions({ getKey, initialData: rows.splice(0) }))
      watch(cities, onWindow)
    },
    edit: (id, visits) => void cities.update(id, (draft) => void (draft.visits = visits)),
  }
}

/** A collection that is written as a server's changes are, which needs no draft and no optimistic state. */
export const tanstackSynced: OpenEngine = (size, onWindow) => {
  const rows = visitedRows(size)
  let cities: Collection<Row, number>
  let sync: Sync

  function write(type: 'insert' | 'update', values: Row[]): void {
    sync.begin()
    for (const value of values) sync.write({ type, value })
    void sync.commit()
  }

  return {
    start() {
      cities = createCollection<Row, number>({
        getKey,
        startSync: true,
        sync: { rowUpdateMode: 'full', sync: (given) => void (sync = given) },
      })
      write('insert', rows.splice(0))
      sync.markReady()
      watch(cities, onWindow)
    },
    edit: (id, visits) => write('update', [visit(cities.get(id)!, visits)]),
  }
}
