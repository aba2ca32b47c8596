import { defineConfig } from '@playwright/test'
import { chromiumArgs, findBrowser } from './browsers.ts'
import type { EngineOption } from './conformance/harness.ts'
import { conformanceProjects } from './conformance/projects.ts'
import type { SiteOptions } from './examples/site.ts'

export default defineConfig<object, SiteOptions & EngineOption>({
  workers: 1,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  // Generous, so that a loaded machine is slow and not red.
  timeout: 120_000,
  expect: { timeout: 30_000 },
  use: { launchOptions: { executablePath: findBrowser('chromium'), args: chromiumArgs } },
  projects: [
    { name: 'setup', testMatch: 'browsers.spec.ts' },
    { name: 'examples', testDir: 'examples', use: { mode: 'development' } },
    {
      name: 'examples-built',
      testDir: 'examples',
      testIgnore: ['hot-reload.spec.ts', 'inspector.spec.ts'],
      use: { mode: 'production' },
    },
    { name: 'inspector', testDir: 'inspector' },
    { name: 'forms', testDir: 'forms' },
    { name: 'redux-devtools', testDir: 'redux-devtools' },
    ...conformanceProjects(),
  ],
})
