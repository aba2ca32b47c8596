import { BTreeIndex, createCollection, createLiveQueryCollection, gt } from '@tanstack/db'
import { localOnlyCollectionOptions, type Collection, type SyncConfig } from '@tanstack/db'
import { LENGTH, visitedRows, type LiveRow as Row, type OpenEngine } from './job.ts'

type Sync = Parameters<SyncConfig<Row, Row['id']>['sync']>[0]

const getKey = (row: Row): Row['id'] => row.id

function watch(cities: Collection<Row, Row['id']>, onWindow: (rows: Row[]) => void): void {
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
export const tanstackLocal: OpenEngine = (job, onWindow) => {
  const rows = visitedRows(job)
  let cities: Collection<Row, Row['id']>
  return {
    start() {
      cities = createCollection(localOnlyCollectionOptions({ getKey, initialData: rows.splice(0) }))
      watch(cities, onWindow)
    },
    edit: (id, visits) => void cities.update(id, (draft) => void (draft.visits = visits)),
  }
}

/** A collection that is written as a server's changes are, which needs no draft and no optimistic state. */
export const tanstackSynced: OpenEngine = (job, onWindow) => {
  const rows = visitedRows(job)
  let cities: Collection<Row, Row['id']>
  let sync: Sync

  function write(type: 'insert' | 'update', values: Row[]): void {
    sync.begin()
    for (const value of values) sync.write({ type, value })
    void sync.commit()
  }

  return {
    start() {
      cities = createCollection<Row, Row['id']>({
        getKey,
        startSync: true,
        sync: { rowUpdateMode: 'full', sync: (given) => void (sync = given) },
      })
      write('insert', rows.splice(0))
      sync.markReady()
      watch(cities, onWindow)
    },
    edit: (id, visits) => write('update', [{ ...cities.get(id)!, visits }]),
  }
}
