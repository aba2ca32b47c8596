import {
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { afterAll } from 'vitest'

const core = fileURLToPath(new URL('../..', import.meta.url))
const root = join(core, '../..')

const PACKAGES = {
  sidesaga: core,
  vitest: join(root, 'node_modules/vitest'),
  'redux-saga': join(core, 'node_modules/redux-saga'),
  '@reduxjs/toolkit': join(core, 'node_modules/@reduxjs/toolkit'),
}

/** Makes a project of a page's code blocks that begin with a file's name, and of `more` files. Gives a file's path. */
export function projectFrom(page, more: Record<string, string> = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'docs-')))
  afterAll(() => rmSync(folder, { recursive: true }))
  const text = readFileSync(join(root, 'docs', page), 'utf8')
  const blocks = [...text.matchAll(/^```[jt]s\n\/\/ ([\w.-]+)\n(.*?)^```/gms)].map(([, name, code]) => [
    name,
    code,
  ])
  for (const [name, code] of [...blocks, ...Object.entries(more), ['package.json', '{ "type": "module" }']]) {
    writeFileSync(join(folder, name), code)
  }
  for (const [name, target] of Object.entries(PACKAGES)) {
    const link = join(folder, 'node_modules', name)
    mkdirSync(dirname(link), { recursive: true })
    symlinkSync(target, link)
  }
  return (name) => join(folder, name)
}
