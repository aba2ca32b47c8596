import { spawnSync } from 'node:child_process'
import { cpSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { expect, onTestFinished, test } from 'vitest'

const cwd = fileURLToPath(new URL('types', import.meta.url))
const root = join(cwd, '../../../..')

test('right programs compile with exact types, and wrong ones do not', { timeout: 60_000 }, () => {
  const { stdout, status } = spawnSync('npx', ['tsc', '-p', cwd], { cwd, encoding: 'utf8' })
  expect(stdout).toBe('')
  expect(status).toBe(0)
})

test.each([
  ['the present compiler', join(root, 'node_modules/.bin/tsc')],
  ['the oldest compiler', join(root, 'tests/checks/node_modules/.bin/tsc')],
])(
  '%s reports a wrong put or dispatch on its own line, in under 400 characters',
  { timeout: 60_000 },
  (_, tsc) => {
    const folder = mkdtempSync(join(tmpdir(), 'wrong-puts-'))
    onTestFinished(() => rmSync(folder, { recursive: true }))
    cpSync(join(cwd, 'app'), folder, { recursive: true })
    symlinkSync(join(root, 'tests/checks/node_modules'), join(folder, 'node_modules'))
    const files = ['wrong-dispatches.ts', 'wrong-puts.ts']
    const expected = files.flatMap((file) => {
      const source = readFileSync(join(folder, file), 'utf8')
      writeFileSync(join(folder, file), source.replaceAll('@ts-expect-error', ''))
      return source.split('\n').flatMap((line, at) => {
        const [, words] = line.split('@ts-expect-error ')
        return words ? { place: `${file}(${at + 2},`, words } : []
      })
    })
    const compilerOptions = { noEmit: true, module: 'preserve' }
    const config = { extends: join(root, 'tsconfig.base.json'), compilerOptions, files }
    writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(config))

    const errors = spawnSync(tsc, { cwd: folder, encoding: 'utf8' }).stdout.split(/\n(?=\S)/)
    expect(errors).toHaveLength(expected.length)
    for (const [at, { place, words }] of expected.entries()) {
      expect(errors[at]).toContain(place)
      expect(errors[at]).toContain(words)
      expect(errors[at].length).toBeLessThan(400)
    }
  },
)
