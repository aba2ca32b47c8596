import { fileURLToPath } from 'node:url'
import { build } from 'rolldown'
import { expect, test } from 'vitest'
import { virtualEntry } from '../support/virtual-entry.ts'

const app = fileURLToPath(new URL('./app.js', import.meta.url))

/** The core's files that have code in a program's production build. `NODE_ENV` is left as it is. */
async function filesIn(source) {
  const { output } = await build({
    input: app,
    write: false,
    platform: 'neutral',
    resolve: { conditionNames: ['sidesaga-production', 'import'] },
    plugins: [virtualEntry(app, source)],
  })
  return Object.entries(output[0].modules)
    .filter(([id, { renderedLength }]) => id.includes('/dist/production/') && renderedLength)
    .map(([id]) => id.split('/dist/production/')[1])
}

const WORKER = "export { runStore, put } from 'sidesaga/worker';"
const ADD_ONS = {
  persist: "export * from 'sidesaga/persist'",
  durable: "export * from 'sidesaga/durable'",
  redux: "export * from 'sidesaga/redux'",
  undo: "export * from 'sidesaga/undo'",
  derive: "export { derivedList } from 'sidesaga/worker'",
}

const addOnsIn = (files) =>
  Object.keys(ADD_ONS).filter((folder) => files.some((file) => file.startsWith(`${folder}/`)))

test('a worker carries only the add-ons that it imports', { timeout: 30_000 }, async () => {
  expect(addOnsIn(await filesIn(WORKER))).toEqual([])
  for (const [name, source] of Object.entries(ADD_ONS)) {
    expect(addOnsIn(await filesIn(WORKER + source))).toEqual([name])
  }
})

test('the export condition alone leaves out the development tools', { timeout: 30_000 }, async () => {
  const files = await filesIn(`${WORKER} export { createStore } from 'sidesaga'`)
  expect(files).toEqual(expect.arrayContaining(['host/host.js', 'page/store.js']))
  expect(files.filter((file) => /^(hot|inspection)\/|time-travel|audit|freeze/.test(file))).toEqual([])
})
