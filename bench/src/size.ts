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
  /** What a program has anyway. Only what this adds to it counts. */
  beside?: Import
}

// The limits only catch accidents, such as an add-on that a core file imports. Clear code may raise them.
const page: Import = { names: 'createStore', from: 'sidesaga', limit: 10_000 }
const worker: Import = { names: 'runStore, put', from: 'sidesaga/worker', limit: 29_000 }

const imports: Import[] = [
  page,
  worker,
  { names: 'withTypes', from: '@sidesaga/preact', beside: page },
  { names: 'withTypes', from: '@sidesaga/react', beside: page },
  { names: 'withTypes', from: '@sidesaga/vue', beside: page },
  { names: 'Provider, connect', from: '@sidesaga/react', beside: page },
  { names: 'table, getRow, setRow, updateRow', from: 'sidesaga/table', beside: worker },
  { names: 'derivedList, derivedGroups', from: 'sidesaga/worker', beside: worker },
  { names: 'resource, exclusive', from: 'sidesaga/worker', beside: worker },
  { names: 'indexedDb, saved', from: 'sidesaga/persist', beside: worker },
  { names: 'durable, step', from: 'sidesaga/durable', beside: worker },
  { names: 'undoHistory', from: 'sidesaga/undo', beside: worker },
  { names: 'createStore', from: 'worker-store' },
  { names: 'runStore, put', from: 'worker-store/worker' },
  { names: 'default', from: 'stockroom' },
  { names: 'default', from: 'stockroom/worker' },
]

const ENTRY = fileURLToPath(new URL('size-entry.js', import.meta.url))
const code = ({ names, from, beside }: Import): string =>
  `export { ${names} } from '${from}'
${beside ? code(beside) : ''}`

/** What a production build adds for one import, leaving out the frameworks. */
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
      rolldownOptions: { input: ENTRY, external: /^(p?react|vue)($|\/)/, preserveEntrySignatures: 'strict' },
    },
  })
  if (!('output' in result)) throw new Error(`Bundling ${code(imported)} gave no single output.`)
  return gzipSync(result.output[0].code, { level: 9 }).length
}

const bytes = (count?: number): string => count?.toLocaleString('en') ?? ''
const table = [['Import', 'From', 'Bytes', 'Limit']]
for (const imported of imports) {
  const { names, from, limit, beside } = imported
  const size = (await sizeOf(imported)) - (beside ? await sizeOf(beside) : 0)
  table.push([names, from, (beside ? '+' : '') + bytes(size), bytes(limit)])
  if (limit && size > limit) {
    console.error(`${names} from ${from} is ${size - limit} B over its limit of ${limit} B.`)
    process.exitCode = 1
  }
}
console.log(textTable(table))
if (process.argv.includes('--write')) await writeSections({ size: markdownTable(table) })
