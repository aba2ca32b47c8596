export { indexedDb, type IndexedDbOptions } from './persist/indexed-db.ts'
export { saved } from './persist/saved.ts'
