import { defineConfig, type TestProjectInlineConfiguration } from 'vitest/config'
import { bindingProjects } from './tests/bindings/projects.ts'

/** These test the checks and tools of development, or run a compiler or a bundler, which picks its own build. */
const NOT_FOR_PRODUCTION = [
  '**/{development,inspection,types}.test.ts',
  '**/inspection/**',
  '**/bundl{e,es,ing}.test.ts',
]

/** The emulated worker's scope reaches only the modules that Vitest transforms. */
const EMULATED_WORKER = 'packages/core/test/store/vitest-web-worker.test.ts'

function core(build: 'development' | 'production'): TestProjectInlineConfiguration {
  const isProduction = build === 'production'
  return {
    ...(isProduction && { ssr: { resolve: { conditions: ['sidesaga-production', 'node'] } } }),
    test: {
      name: isProduction ? 'core-production' : 'core',
      include: ['packages/core/test/**/*.test.ts'],
      exclude: [EMULATED_WORKER, ...(isProduction ? NOT_FOR_PRODUCTION : [])],
      env: { BUILD: build },
      environment: 'node',
      pool: 'forks',
      execArgv: ['--expose-gc'],
      // Node loads the built files many times faster than Vitest would transform them.
      server: { deps: { external: [/packages\/core\/dist\//] } },
      // Generous, since no test is about speed and a machine may be busy.
      testTimeout: 30_000,
    },
  }
}

export default defineConfig({
  test: {
    // By default, one core would stay idle.
    maxWorkers: '100%',
    projects: [
      { test: { name: 'bench', include: ['bench/test/*.test.ts'] } },
      core('development'),
      core('production'),
      { test: { name: 'emulated-worker', include: [EMULATED_WORKER], testTimeout: 30_000 } },
      ...bindingProjects,
    ],
  },
})
