import { spawnSync } from 'node:child_process'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'

const require = createRequire(import.meta.url)
const tsc = join(
  dirname(require.resolve('typescript/package.json')),
  require('typescript/package.json').bin.tsc,
)

// A line under `@ts-expect-error` that compiles is an error too.
test.each([
  ['Preact 10', 'programs/tsconfig.preact-10.json'],
  ['Preact 11', 'programs/tsconfig.preact-11.json'],
  ['React 18', 'programs/tsconfig.react-18.json'],
  ['React 19', 'programs/tsconfig.json'],
  ['Vue and Svelte', 'reactive/tsconfig.json'],
])(
  'with %s, right programs compile and wrong ones do not',
  (_library, config) => {
    const project = join(import.meta.dirname, config)
    const { status, stdout } = spawnSync(process.execPath, [tsc, '-p', project], { encoding: 'utf8' })
    expect({ status, stdout }).toEqual({ status: 0, stdout: '' })
  },
  60_000,
)
