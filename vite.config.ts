import { defineConfig } from 'vitest/config'
import { bindingProjects } from './tests/bindings/projects.ts'

export default defineConfig({
  test: {
    projects: [
      { test: { name: 'bench', include: ['bench/test/*.test.ts'] } },
      {
        test: {
          name: 'core',
          include: ['packages/core/test/**/*.test.ts'],
          environment: 'node',
          pool: 'forks',
          execArgv: ['--expose-gc'],
          // Generous, since no test is about speed and a machine may be busy.
          testTimeout: 30_000,
        },
      },
      ...bindingProjects,
    ],
  },
})
