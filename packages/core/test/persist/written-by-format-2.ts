/* A dump of a database that the release a9c50fa wrote, and the state that it had. Never edit it. */

export const records = {
  log: {
    '3': {
      position: 3,
      parent: 'hpncfjfab2n',
      revision: 'jfo5504iycm',
      version: 1,
      edits: [
        ['count', { value: 1 }],
        [
          'rows',
          {
            kind: 'array',
            splice: {
              at: 0,
              removed: 3,
              pieces: [
                { from: 2, count: 1 },
                { from: 0, count: 1 },
              ],
            },
            changes: [[1, { kind: 'object', changes: [[1, { value: 'Edited' }]] }]],
          },
        ],
      ],
      weight: 378,
      notes: { deleted: [], removed: [], initial: [] },
    },
    '4': {
      position: 4,
      parent: 'jfo5504iycm',
      revision: 'euqika2hqv4',
      version: 1,
      edits: [
        [
          'text',
          {
            value:
              'Dear Ada, thank you. thank you. thank you. thank you. thank you. thank you. thank you. thank you. thank you. thank you. thank you. thank you. thank you. thank you. thank you. thank you. thank you. thank you. thank you. thank you. Grace',
          },
        ],
        ['tags', { kind: 'set', splice: { at: 1, removed: 0, pieces: [{ values: ['b'] }] }, changes: [] }],
        ['prices', { kind: 'map', changes: [[0, { value: 4n }]] }],
      ],
      weight: 696,
    },
    '5': {
      position: 5,
      parent: 'euqika2hqv4',
      revision: 'be36z7a5466',
      version: 1,
      edits: [['gone']],
      weight: 77,
      notes: { deleted: [], removed: ['["gone"]'], initial: [] },
    },
  },
  meta: {
    head: {
      database: 'ccg4iynmysn',
      followsDeletion: false,
      version: 1,
      revision: 'hpncfjfab2n',
      position: 2,
      notes: { deleted: [], removed: [], initial: ['["count"]'] },
      weights: new Map([
        ['count', 8],
        ['rows', 149],
        ['text', 238],
        ['tags', 17],
        ['prices', 27],
        ['bytes', 19],
        ['gone', 8],
        ['heavy', 8],
      ]),
    },
  },
  state: {
    bytes: new Uint8Array([1, 2, 3]),
    count: 0,
    gone: 1,
    heavy: '',
    prices: new Map([['tea', 3n]]),
    rows: [
      { id: 1, title: 'Row 1', due: new Date(1000000000) },
      { id: 2, title: 'Row 2', due: new Date(2000000000) },
      { id: 3, title: 'Row 3', due: new Date(3000000000) },
    ],
    tags: new Set(['a']),
    text: 'Dear Ada, thank you. thank you. thank you. thank you. thank you. thank you. thank you. thank you. thank you. thank you. thank you. thank you. thank you. thank you. thank you. thank you. thank you. thank you. thank you. thank you. ',
  },
}

export const state = {
  count: 1,
  rows: [
    { id: 3, title: 'Row 3', due: new Date(3000000000) },
    { id: 1, title: 'Edited', due: new Date(1000000000) },
  ],
  text: 'Dear Ada, thank you. thank you. thank you. thank you. thank you. thank you. thank you. thank you. thank you. thank you. thank you. thank you. thank you. thank you. thank you. thank you. thank you. thank you. thank you. thank you. Grace',
  tags: new Set(['a', 'b']),
  prices: new Map([['tea', 4n]]),
  bytes: new Uint8Array([1, 2, 3]),
  heavy: '',
}
