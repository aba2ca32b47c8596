import type { Dictionary } from '../values/kinds.ts'

/** The `keys` option. */
export type Keys = readonly (string | readonly (string | number)[])[]

/** The options of `indexedDb`, as storage sees them. */
export interface Settings {
  name: string
  version: number
  keys?: Keys
  follow?: boolean
  optional?: boolean
  migrate?(stored: Dictionary, fromVersion: number): unknown
}
