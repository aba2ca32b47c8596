import { readFileSync } from 'node:fs'
import { getRow, listRows, removeRow, setRow, table } from 'sidesaga/table'
import { expect, test } from 'vitest'
import { byKey } from './model.ts'

const text = readFileSync(new URL('table-v1.json', import.meta.url), 'utf8')
const numbered = Array.from({ length: 40 }, (_, at) => [at + 1, `row-${at + 1}`]).flat()
const keys = [-1, 0, 0.5, 1e21, '', '1', '__proto__', 'é', '\u{1F600}', 'deep-308', ...numbered].sort(byKey)
const rows = keys.map((id) => ({ id }))

test('a table of version 1 can be read and edited', () => {
  const stored = JSON.parse(text)
  expect([stored.size, listRows(stored)]).toEqual([rows.length, rows])
  for (const id of keys) {
    expect(getRow(stored, id)).toEqual({ id })
    expect(listRows(removeRow(stored, id))).toEqual(rows.filter((row) => row.id !== id))
    expect(setRow(removeRow(stored, id), { id })).toEqual(stored)
  }
})

test('the same rows still give the same layout, so a stored table equals one that is made today', () => {
  expect(JSON.stringify(table('id', rows))).toBe(JSON.stringify(JSON.parse(text)))
})
