import { join } from 'node:path'
import preact from '@preact/preset-vite'
import { svelte } from '@sveltejs/vite-plugin-svelte'
import vue from '@vitejs/plugin-vue'
import sidesaga from 'sidesaga/vite'
import { defineConfig } from 'vite'
import { searchApi } from './search/api.ts'
import { trackerApi } from './tracker/api/server.ts'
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
    vue(),
    svelte({ configFile: false }),
    sidesaga(),
    layout(),
    searchApi(),
    trackerApi(),
  ],
  // The bindings are linked from this repository, and must use the examples' copy of each library.
  resolve: { dedupe: ['preact', 'react', 'react-dom', 'svelte', 'vue'] },
  build: { rolldownOptions: { input: pages } },
})
