const version = 3

/** A database in format 2, with each kind of edit. Every later release must open it: add fixtures, and never edit this one. */
export const format2 = {
  databaseVersion: 2,
  objectStores: {
    meta: {
      head: {
        database: 'c81mw0zt5hd',
        followsDeletion: false,
        version,
        revision: 'snapshot',
        position: 6,
        notes: { deleted: [], removed: [], initial: ['["count"]'] },
        weights: new Map([['count', 8]]),
      },
    },
    state: {
      bytes: new Uint16Array([1, 2, 3]),
      count: 0,
      form: { text: 'Dear Ada,', hint: 'Write here' },
      log: [{ id: 1, done: false }, { id: 2, done: false }, 'third'],
      prices: new Map([['tea', 3n]]),
      tags: new Set(['new', 'sale']),
      token: 'secret',
    },
    log: {
      7: {
        position: 7,
        parent: 'snapshot',
        revision: 'first',
        version,
        weight: 500,
        edits: [
          ['count', { value: 42 }],
          ['token'],
          ['bytes', { kind: 'bytes', at: 2, bytes: new Uint8Array([7, 7]) }],
          [
            'log',
            {
              kind: 'array',
              splice: {
                at: 0,
                removed: 3,
                pieces: [{ values: [new Date(5)] }, { from: 1, count: 1 }, { from: 0, count: 1 }],
              },
              changes: [[1, { kind: 'object', changes: [[1, { value: true }]] }]],
            },
          ],
          [
            'form',
            {
              kind: 'object',
              splice: { at: 1, removed: 1, pieces: [] },
              changes: [[0, { kind: 'text', at: 5, removed: 3, text: 'Grace' }]],
            },
          ],
        ],
        notes: { deleted: ['["form","hint"]'], removed: ['["token"]'], initial: [] },
      },
      // Neither of these counts: their writer had not seen the entry before them.
      8: {
        position: 7,
        parent: 'snapshot',
        revision: 'late',
        version,
        weight: 48,
        edits: [['count', { value: -1 }]],
      },
      9: {
        position: 9,
        parent: 'late',
        revision: 'later',
        version,
        weight: 48,
        edits: [['count', { value: -2 }]],
      },
      10: {
        position: 10,
        parent: 'first',
        revision: 'second',
        version,
        weight: 300,
        edits: [
          ['unset', { value: undefined }],
          [
            'tags',
            { kind: 'set', splice: { at: 0, removed: 1, pieces: [{ values: ['old'] }] }, changes: [] },
          ],
          [
            'prices',
            {
              kind: 'map',
              splice: { at: 0, removed: 0, pieces: [{ keys: ['coffee'], values: [4n] }] },
              changes: [[1, { value: 2n }]],
            },
          ],
        ],
      },
    },
  },
}

/** What it holds. With a slice `form`, the field `hint` stays deleted. */
export const stateOfFormat2 = {
  bytes: new Uint16Array([1, 0x0707, 3]),
  count: 42,
  form: { text: 'Dear Grace,' },
  log: [new Date(5), { id: 2, done: true }, { id: 1, done: false }],
  prices: new Map([
    ['coffee', 4n],
    ['tea', 2n],
  ]),
  tags: new Set(['old', 'sale']),
  unset: undefined,
}
