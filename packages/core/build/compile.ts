// Compiles src/ to dist/ and again to dist/production/, file for file. The types and the Vite plugin come from tsc.
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { build, type Plugin } from 'rolldown'

// This runs from build/dist.
const source = join(import.meta.dirname, '../../src')

/** webpack, Turbopack and esbuild do not follow `DEVELOPMENT` from file to file, but drop what stands behind `false`. */
const ruleOutDevelopment: Plugin = {
  name: 'rule-out-development',
  transform: (code) => ({
    // Each line and column stays where it is, so that the source map still fits.
    code: code
      .replace(/^import \{ DEVELOPMENT \} from .*$/m, '')
      .replaceAll(/(?<!const )\bDEVELOPMENT\b(?!`)/g, 'false'.padEnd('DEVELOPMENT'.length)),
    map: null,
  }),
}

async function compile(folder: string, ...plugins: Plugin[]): Promise<void> {
  await build({
    input: readdirSync(source, { recursive: true, encoding: 'utf8' })
      .filter((file) => file.endsWith('.ts') && !file.startsWith('vite'))
      .map((file) => join(source, file)),
    platform: 'neutral',
    treeshake: false,
    optimization: { inlineConst: false },
    transform: { target: 'es2022' },
    plugins,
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
