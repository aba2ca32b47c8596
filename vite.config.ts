import { defineConfig } from 'vitest/config'
import { bindingProjects } from './bindings-test/projects.ts'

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
        },
      },
      ...bindingProjects,
    ],
  },
})
