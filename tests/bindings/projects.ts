import { fileURLToPath } from 'node:url'
import { transformAsync } from '@babel/core'
import { svelte } from '@sveltejs/vite-plugin-svelte'
import vue from '@vitejs/plugin-vue'
import type { Plugin, PluginOption } from 'vite'
import type { TestProjectInlineConfiguration } from 'vitest/config'

const pathTo = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url))

/** The shared suite and the library's own tests, on the version that is installed in `root`. */
function project(library: 'preact' | 'react', major: number, root: string): TestProjectInlineConfiguration {
  return {
    root: pathTo(root),
    oxc: { jsx: { runtime: 'automatic', importSource: library } },
    resolve: {
      alias: {
        '#library': pathTo(`${library}/library.ts`),
        '#suspense': pathTo(`${library}/suspense.ts`),
        '#parts': pathTo('behaviour/parts.tsx'),
      },
      // Every import of these, the bindings' own included, gets the copy in `root`.
      dedupe: ['preact', 'preact-render-to-string', 'react', 'react-dom', 'react-redux'],
    },
    test: {
      name: `${library}-${major}`,
      dir: pathTo('.'),
      include: [`{suite,${library}}/*.test.tsx`, 'behaviour/*.test.ts'],
      environment: 'happy-dom',
      env: { EXPECTED_LIBRARY: `${library} ${major}` },
    },
  }
}

const reactCompiler: Plugin = {
  name: 'react-compiler',
  enforce: 'pre',
  async transform(source, filename) {
    if (!filename.endsWith('.tsx')) return undefined
    const compiled = await transformAsync(source, {
      filename,
      cwd: pathTo('.'),
      parserOpts: { plugins: ['jsx', 'typescript'] },
      plugins: ['babel-plugin-react-compiler'],
    })
    return compiled?.code
  },
}

/** The tests that memoizing could break, with their components as the React Compiler makes them. */
function compiled(react: TestProjectInlineConfiguration): TestProjectInlineConfiguration {
  return {
    ...react,
    plugins: [reactCompiler],
    test: {
      ...react.test,
      name: 'react-compiler',
      include: ['behaviour/*.test.ts', 'react/{activity,compiler}.*', 'suite/{another-store,suspense}.*'],
      env: { ...react.test?.env, IS_COMPILED: 'true' },
    },
  }
}

/** The behaviour suite and the framework's own tests, for one whose components need a compiler. */
function templateProject(name: string, parts: string, plugin: PluginOption): TestProjectInlineConfiguration {
  return {
    root: pathTo('.'),
    plugins: [plugin],
    resolve: { alias: { '#library': pathTo(parts), '#parts': pathTo(parts) }, conditions: ['browser'] },
    test: { name, include: [`{behaviour,${name}}/*.test.ts`], environment: 'happy-dom' },
  }
}

export const bindingProjects: TestProjectInlineConfiguration[] = [
  project('preact', 10, 'previous'),
  project('preact', 11, '.'),
  project('react', 18, 'previous'),
  project('react', 19, '.'),
  compiled(project('react', 19, '.')),
  templateProject('vue', 'vue/parts.ts', vue()),
  templateProject('svelte', 'svelte/parts.svelte.ts', svelte({ configFile: false })),
  { root: pathTo('.'), test: { name: 'binding-types', include: ['types/*.test.ts'] } },
]
