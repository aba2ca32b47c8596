export type { Persistence } from './host/options.ts'
export { indexedDb, type IndexedDbOptions } from './persist/indexed-db.ts'
export { cleared, saved } from './persist/effects.ts'
