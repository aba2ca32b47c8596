import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { expect, test } from '@playwright/test'
import { findBrowser } from './browsers.ts'

test('a browser is found on PATH, unless a variable names another', () => {
  const executable = test.info().outputPath('chromium-browser')
  const PATH = dirname(executable)
  mkdirSync(PATH, { recursive: true })
  writeFileSync(executable, '', { mode: 0o755 })
  expect(findBrowser('chromium', { PATH })).toBe(executable)
  expect(findBrowser('chromium', { PATH, CHROMIUM_PATH: process.execPath })).toBe(process.execPath)
})

test('a missing browser is explained, with a way to get one', () => {
  expect(() => findBrowser('chromium', {})).toThrow(/apt-get install chromium.*CHROMIUM_PATH/)
  expect(() => findBrowser('firefox', { FIREFOX_PATH: import.meta.dirname })).toThrow(
    /not an executable file/,
  )
})
