// Compiles src/ to dist/ and again to dist/production/, file for file. The types and the Vite plugin come from tsc.
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { build, type Plugin } from 'rolldown'
import { minifySync } from 'rolldown/utils'
import { declarationsToArrows } from './arrows.ts'
import { internalNames } from './internal-names.ts'

// This runs from build/dist.
const source = join(import.meta.dirname, '../../src')

/** The letters that minified code has most of come first, since they compress best. */
const LETTERS = Array.from('etnriaoscludfpmhgvbyxSCwTEDOkAjMNPFILRzBVHUWGKqJYXZQ')
const WORDS = ['at', 'do', 'fn', 'id', 'if', 'in', 'is', 'of', 'on', 'to']
const pairs = LETTERS.slice(0, 12).flatMap((first) => LETTERS.slice(0, 12).map((second) => first + second))
const shortNames = [...LETTERS, ...pairs.filter((pair) => !WORDS.includes(pair))]

/** An app's minifier shortens variables but not properties, since it cannot tell which are ours alone. */
const shortenInternalNames: Plugin = {
  name: 'shorten-internal-names',
  renderChunk: (code, { fileName }) =>
    minifySync(fileName, code, {
      compress: false,
      mangle: false,
      codegen: { removeWhitespace: false },
      sourcemap: true,
      mangleProps: {
        include: new RegExp(`^(${internalNames.join('|')})$`),
        cache: Object.fromEntries(internalNames.map((name, at) => [name, shortNames[at]])),
      },
    }),
}

/** Rolldown puts a constant's value in place of its name only if it is exported. */
const exportNumbers: Plugin = {
  name: 'export-numbers',
  transform: (code) => ({
    code: code.replace(/^const (?=[A-Z_]+ = [\d_.]+$)/gm, 'export const '),
    map: null,
  }),
}

/** A file whose constants were all inlined is still imported, for side effects that no file has. esbuild warns of that. */
const dropBareImports: Plugin = {
  name: 'drop-bare-imports',
  generateBundle(_, files) {
    for (const file of Object.values(files)) {
      // The line stays, empty, so that the source map still fits.
      if (file.type === 'chunk') file.code = file.code.replace(/^import "[^"]+";$/gm, '')
    }
  },
}

/** webpack and esbuild do not follow `DEVELOPMENT` from file to file, but drop what stands behind `false`. */
const ruleOutDevelopment: Plugin = {
  name: 'rule-out-development',
  load: (id) => (id === join(source, 'common/development.ts') ? 'export const DEVELOPMENT = false' : null),
}

async function compile(folder: string, ...plugins: Plugin[]): Promise<void> {
  await build({
    input: readdirSync(source, { recursive: true, encoding: 'utf8' })
      .filter((file) => file.endsWith('.ts') && !file.startsWith('vite'))
      .map((file) => join(source, file)),
    external: ['idb'],
    platform: 'neutral',
    treeshake: false,
    optimization: { inlineConst: { mode: 'all' } },
    transform: { target: 'es2022', typescript: { removeClassFieldsWithoutInitializer: true } },
    plugins: [...plugins, exportNumbers, declarationsToArrows, shortenInternalNames, dropBareImports],
    output: {
      dir: join(source, '..', folder),
      preserveModules: true,
      preserveModulesRoot: source,
      sourcemap: true,
    },
  })
}

await compile('dist')
await compile('dist/production', ruleOutDevelopment)
