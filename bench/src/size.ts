import { fileURLToPath } from 'node:url'
import { gzipSync } from 'node:zlib'
import { build } from 'vite'
import { writeSections } from './report/docs.ts'
import { markdownTable, textTable } from './report/format.ts'

interface Import {
  names: string
  from: string
  /** In bytes, minified and gzipped. Growing past it fails the check. */
  limit?: number
}

const imports: Import[] = [
  { names: 'createStore', from: 'sidesaga', limit: 7500 },
  { names: 'runStore, put', from: 'sidesaga/worker', limit: 20_000 },
  { names: 'Provider, connect', from: '@sidesaga/preact', limit: 1200 },
  { names: 'Provider, connect', from: '@sidesaga/react', limit: 1200 },
  { names: '*', from: 'sidesaga' },
  { names: '*', from: 'sidesaga/worker' },
  { names: 'createStore', from: 'worker-store' },
  { names: 'runStore, put', from: 'worker-store/worker' },
  { names: 'default', from: 'stockroom' },
  { names: 'default', from: 'stockroom/worker' },
]

const ENTRY = fileURLToPath(new URL('size-entry.js', import.meta.url))
const code = ({ names, from }: Import): string =>
  `export ${names === '*' ? '*' : `{ ${names} }`} from '${from}'`

/** What a production build adds for one import, leaving out Preact and React. */
async function sizeOf(imported: Import): Promise<number> {
  const result = await build({
    configFile: false,
    logLevel: 'error',
    plugins: [
      {
        name: 'entry',
        resolveId: (id) => (id === ENTRY ? id : undefined),
        load: (id) => (id === ENTRY ? code(imported) : undefined),
      },
    ],
    build: {
      write: false,
      target: 'es2022',
      rolldownOptions: { input: ENTRY, external: /^p?react($|\/)/, preserveEntrySignatures: 'strict' },
    },
  })
  if (!('output' in result)) throw new Error(`Bundling ${code(imported)} gave no single output.`)
  return gzipSync(result.output[0].code, { level: 9 }).length
}

const bytes = (count?: number): string => count?.toLocaleString('en') ?? ''
const table = [['Import', 'From', 'Bytes', 'Limit']]
for (const imported of imports) {
  const { names, from, limit } = imported
  const size = await sizeOf(imported)
  table.push([names === '*' ? 'everything' : names, from, bytes(size), bytes(limit)])
  if (limit && size > limit) {
    console.error(`${names} from ${from} is ${size - limit} B over its limit of ${limit} B.`)
    process.exitCode = 1
  }
}
console.log(textTable(table))
if (process.argv.includes('--write')) await writeSections({ size: markdownTable(table) })
