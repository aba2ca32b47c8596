import { indexedDb, saved } from 'sidesaga/persist'
import { put, runStore } from 'sidesaga/worker'

/** Each build defines its own, which gives its worker another hash. */
declare const RELEASE: { name: string; version: number }

const app = runStore(
  {
    *note({ notes }, text: string) {
      yield* put({ notes: [...notes, `${text} by ${RELEASE.name}`] })
      yield* saved()
    },
  },
  {
    state: { notes: [] as string[] },
    persist: indexedDb({ ...JSON.parse(self.name), version: RELEASE.version, migrate: (stored) => stored }),
  },
)

export type App = typeof app
