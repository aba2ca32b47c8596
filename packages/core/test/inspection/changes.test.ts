import { openProbe } from 'sidesaga/bindings'
import { removeRow, setRow, table, updateRow } from 'sidesaga/table'
import { expect, onTestFinished, test, vi } from 'vitest'
import { block } from '../support/block.ts'
import { inlineStore } from '../support/stores.ts'

const until = (isMet) => vi.waitUntil(isMet, { timeout: 20_000, interval: 5 })

async function inspected(state, options) {
  const { store } = inlineStore({ set: (_, patch) => patch, block: blocking }, { state, ...options })
  const reports = []
  const probe = openProbe(store, { opened() {}, refused() {}, timing() {}, reported: (r) => reports.push(r) })
  onTestFinished(() => probe.close())
  await until(() => reports.length)
  const commit = (action) =>
    until(() => reports.flatMap(({ commits }) => commits).find((c) => c.action === action))
  return { store, probe, reports, commit }
}

function blocking(_state, ms) {
  block(ms)
  return {}
}

async function changesBetween(before, after) {
  const { store, commit } = await inspected({ value: before })
  await store.dispatch('set', { value: after })
  return (await commit('set')).changes
}

test('items that shift are removed and added, and not changed', async () => {
  expect(await changesBetween([10, 20, 30], [20, 30, 40])).toEqual([
    { path: 'value[0]', before: '10' },
    { path: 'value[2]', after: '40' },
  ])
})

test('the part that differs shows, however far in it lies', async () => {
  const members = Array.from({ length: 45 }, (_, n) => `member ${n}`)
  expect(await changesBetween(new Set(members), new Set([...members, 'new']))).toMatchObject([
    { after: '"new"' },
  ])
  const [{ before, after }] = await changesBetween(`${'x'.repeat(900)}old`, `${'x'.repeat(900)}new`)
  expect([before, after]).toEqual([expect.stringContaining('old'), expect.stringContaining('new')])
})

const rows = table(
  'id',
  Array.from({ length: 5000 }, (_, n) => ({ id: `row ${n}`, title: `Title ${n}` })),
)

test('a commit to a table is the rows that changed', async () => {
  const edited = setRow(removeRow(updateRow(rows, 'row 7', { title: 'B' }), 'row 8'), { id: 'x', title: 'X' })
  expect(await changesBetween(rows, edited)).toEqual([
    { path: 'value["row 7"].title', before: '"Title 7"', after: '"B"' },
    { path: 'value["row 8"]', before: expect.stringContaining('Title 8') },
    { path: 'value.x', after: expect.stringContaining('"X"') },
  ])
})

test('a filter finds a line that is closed, and a table shows as its rows', async () => {
  const { probe, reports } = await inspected({ deep: { rows } })
  probe.showState([], 'Title 4321')
  const lines = await until(() => reports.at(-1).state)
  expect(JSON.stringify(lines.at(-1))).toContain('Title 4321')
  expect(JSON.stringify(lines)).not.toMatch(/children|@table/)
})

test('the cost of a slow query outlasts its watch, and that of a slow action is with its commit', async () => {
  const { store, reports, commit } = await inspected({}, { queries: { slow: blocking } })
  store.watch('slow', [120], () => {})()
  store.watch('slow', [0], () => {})
  await store.dispatch('block', 120)
  expect((await commit('block')).actionMs).toBeGreaterThanOrEqual(119)
  expect(reports.at(-1).queries.find(({ args }) => args.includes('120')).lastMs).toBeGreaterThanOrEqual(119)
})
