/** A database as release 0.1.0 wrote it. Every later release must open it: add fixtures, and never edit this one. */
export const format1 = {
  databaseVersion: 1,
  objectStores: {
    meta: { head: { version: 3, revision: 'k2f9x0qv7ma' } },
    state: {
      count: 42,
      log: ['first', { at: new Date('2026-01-02T03:04:05.000Z') }],
      prices: new Map([['tea', 3n]]),
      tags: new Set(['new', 'sale']),
      unset: undefined,
    },
  },
}
