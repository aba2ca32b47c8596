import { fileURLToPath } from 'node:url'
import { build } from 'vite'
import { expect, test } from 'vitest'
import { virtualEntry } from '../support/virtual-entry.ts'

test('a page that imports bundlerProxy bundles nothing of the worker’s', async () => {
  const entry = fileURLToPath(new URL('../../dist/redux.js', import.meta.url))
  const page = virtualEntry('page', `export { bundlerProxy } from ${JSON.stringify(entry)}`)
  const { output } = await build({
    configFile: false,
    logLevel: 'silent',
    plugins: [page],
    build: { write: false, rolldownOptions: { input: 'page', preserveEntrySignatures: 'strict' } },
  })
  const files = Object.entries(output[0].modules)
    .filter(([id, { renderedLength }]) => id !== 'page' && renderedLength)
    .map(([id]) => id.split('/dist/').at(-1))
  expect(files).toEqual(['redux/bundler-names.js', 'redux/bundler-proxy.js'])
})
