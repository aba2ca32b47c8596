import { fileURLToPath } from 'node:url'
import type { TestProjectInlineConfiguration } from 'vitest/config'

const pathTo = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url))

/** The shared suite and the library's own tests, on the version that is installed in `root`. */
function project(library: 'preact' | 'react', major: number, root: string): TestProjectInlineConfiguration {
  return {
    root: pathTo(root),
    oxc: { jsx: { runtime: 'automatic', importSource: library } },
    resolve: {
      alias: { '#library': pathTo(`${library}/library.ts`), '#suspense': pathTo(`${library}/suspense.ts`) },
      // Every import of these, the bindings' own included, gets the copy in `root`.
      dedupe: ['preact', 'preact-render-to-string', 'react', 'react-dom', 'react-redux'],
    },
    test: {
      name: `${library}-${major}`,
      dir: pathTo('.'),
      include: [`{suite,${library}}/*.test.tsx`],
      environment: 'happy-dom',
      env: { EXPECTED_LIBRARY: `${library} ${major}` },
    },
  }
}

export const bindingProjects: TestProjectInlineConfiguration[] = [
  project('preact', 10, 'previous'),
  project('preact', 11, '.'),
  project('react', 18, 'previous'),
  project('react', 19, '.'),
  { root: pathTo('.'), test: { name: 'binding-types', include: ['types/*.test.ts'] } },
]
