import { spawnSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { expect, test } from 'vitest'

test('right programs compile with exact types, and wrong ones do not', { timeout: 60_000 }, () => {
  const cwd = fileURLToPath(new URL('types', import.meta.url))
  const { stdout, status } = spawnSync('npx', ['tsc', '-p', cwd], { cwd, encoding: 'utf8' })
  expect(stdout).toBe('')
  expect(status).toBe(0)
})
