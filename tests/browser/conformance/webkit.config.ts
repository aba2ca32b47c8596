import { defineConfig } from '@playwright/test'
import type { EngineOption } from './harness.ts'
import { conformanceIn } from './projects.ts'

export default defineConfig<object, EngineOption>({
  workers: 1,
  reporter: 'list',
  timeout: 120_000,
  expect: { timeout: 30_000 },
  projects: conformanceIn('webkit'),
})
