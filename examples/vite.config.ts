import { join } from 'node:path'
import preact from '@preact/preset-vite'
import { defineConfig } from 'vite'
import { searchApi } from './search/api.ts'
import { examples, layout } from './common/layout.ts'

const root = import.meta.dirname
const pages = ['', ...examples.map(({ folder }) => folder)].map((folder) => join(root, folder, 'index.html'))
const preactSources = examples
  .filter(({ library }) => library === 'Preact')
  .map(({ folder }) => new RegExp(`/${folder}/[^/]+\\.tsx?$`))

export default defineConfig({
  root,
  appType: 'mpa',
  plugins: [
    // Without the aliases, React stays React. Its files choose their JSX with a pragma.
    preact({ reactAliasesEnabled: false, include: preactSources }),
    layout(),
    searchApi(),
  ],
  // The bindings are linked from this repository, and must use the examples' copy of each library.
  resolve: { dedupe: ['preact', 'react', 'react-dom'] },
  // Vite's scan does not follow `new Worker(…)`, and a dependency found late reloads the page.
  optimizeDeps: { entries: ['*/index.html', '*/worker.ts'] },
  build: { rolldownOptions: { input: pages } },
})
