/** Runs on a page, and writes the database that version 1 of the todos left after three additions and a tick. */
export async function storeVersion1(): Promise<void> {
  const [plants, milk, home] = [
    { id: '67c7bb1f-3646-436d-907d-59bb821b8046', text: 'Water the plants', done: false },
    { id: 'f6466dd6-758f-469a-a3d1-05e3679b594b', text: 'Buy milk', done: false },
    { id: 'c3b00b28-25fa-4206-9eb9-2a816b7e16b4', text: 'Call home', done: false },
  ]
  const added = (at: number, todo: object) => ({
    kind: 'array',
    splice: { at, removed: 0, pieces: [{ values: [todo] }] },
    changes: [],
  })
  const ticked = { kind: 'array', changes: [[1, { kind: 'object', changes: [[2, { value: true }]] }]] }
  const log = [
    { revision: 'l6pqzsy6pbg', edits: [['todos', { value: [plants] }]], weight: 142 },
    { revision: 'qbg4o8r3cwo', edits: [['todos', added(1, milk)]], weight: 180 },
    { revision: '30bp6q3wkkb', edits: [['todos', added(2, home)]], weight: 181 },
    { revision: 'et3fu6k4ncq', edits: [['todos', ticked]], weight: 112 },
  ]

  const request = indexedDB.open('sidesaga-todos', 2)
  request.onupgradeneeded = () => {
    const database = request.result
    database.createObjectStore('state')
    database.createObjectStore('meta').put({ database: 'c1cspv0zpr', followsDeletion: false }, 'head')
    const entries = database.createObjectStore('log', { autoIncrement: true })
    for (const [at, entry] of log.entries())
      entries.add({ position: at + 1, parent: log[at - 1]?.revision, version: 1, ...entry })
  }
  await new Promise((resolve, reject) => {
    request.onsuccess = resolve
    request.onerror = reject
  })
  request.result.close()
}
