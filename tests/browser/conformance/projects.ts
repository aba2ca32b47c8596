import type { Project } from '@playwright/test'
import { findBrowser } from '../browsers.ts'
import type { EngineOption } from './harness.ts'

/** The tags of the cases that a browser's automation cannot stage. WebKit finishes no write for a worker that is `@busy`. */
const beyondReach = { chromium: undefined, firefox: /@cdp/, webkit: /@cdp|@quota|@busy|@kill|@files/ }

/** The suite in one browser, on each build. */
export const conformanceIn = (engine: EngineOption['engine']): Project<object, EngineOption>[] =>
  (['development', 'production'] as const).map((build) => ({
    name: `conformance-${engine}${build === 'production' ? '-built' : ''}`,
    testDir: import.meta.dirname,
    grepInvert: beyondReach[engine],
    use: { engine, build },
  }))

/** Chromium and Firefox. Outside CI, a missing Firefox only earns a warning. */
export function conformanceProjects(): Project<object, EngineOption>[] {
  try {
    findBrowser('firefox')
  } catch (error) {
    if (process.env.CI || process.env.FIREFOX_PATH) throw error
    const isMainProcess = !process.env.TEST_WORKER_INDEX
    if (isMainProcess)
      console.warn(`The conformance suite will not run in Firefox.\n${(error as Error).message}`)
    return conformanceIn('chromium')
  }
  return [...conformanceIn('chromium'), ...conformanceIn('firefox')]
}
