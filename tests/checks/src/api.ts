// Compares each entry's exports with its report in tests/checks/api, or with --update, writes the reports.
import { cpSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { Extractor, ExtractorConfig, ExtractorLogLevel } from '@microsoft/api-extractor'
import ts from 'typescript'
import { attempt } from './commands.ts'
import { temporaryFolder } from './projects.ts'
import { report } from './report.ts'
import { checksFolder, packageEntries, type Entry } from './repository.ts'

const { update } = parseArgs({ options: { update: { type: 'boolean' } } }).values
const reports = join(checksFolder, 'api')
const fresh = temporaryFolder('api')
const compilerOptions = { target: 'es2022', module: 'nodenext', types: [], strict: true, skipLibCheck: true }

const declarationsOf = ({ folder, types }: Entry): string => join(folder, types)

function writeReport(entry: Entry): void {
  const reportFileName = `${entry.specifier.replace('@', '').replace('/', '-')}.api.md`
  const config = ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(entry.folder, 'package.json'),
    configObject: {
      projectFolder: entry.folder,
      mainEntryPointFilePath: declarationsOf(entry),
      newlineKind: 'lf',
      compiler: { overrideTsconfig: { compilerOptions, files: [declarationsOf(entry)] } },
      apiReport: {
        enabled: true,
        includeForgottenExports: true,
        reportFileName,
        reportFolder: fresh,
        reportTempFolder: temporaryFolder('api'),
      },
      messages: { compilerMessageReporting: { default: { logLevel: ExtractorLogLevel.Error } } },
    },
  })
  const { succeeded } = Extractor.invoke(config, {
    localBuild: true,
    messageCallback: (message) => (message.handled = message.logLevel !== ExtractorLogLevel.Error),
  })
  if (!succeeded) throw new Error(`API Extractor could not read ${entry.specifier}. Its errors are above.`)
}

/** Names each export for which an editor would show no description. */
function undocumentedExports(): string[] {
  const { options } = ts.convertCompilerOptionsFromJson(compilerOptions, checksFolder)
  const program = ts.createProgram(packageEntries.map(declarationsOf), options)
  const checker = program.getTypeChecker()
  const isDocumented = (symbol: ts.Symbol): boolean =>
    (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol).getDocumentationComment(
      checker,
    ).length > 0

  return packageEntries.flatMap((entry) =>
    checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(declarationsOf(entry))!)!)
      .filter((symbol) => !isDocumented(symbol))
      .map(({ name }) => `${entry.specifier} exports ${name} with no doc comment. Add one.`),
  )
}

packageEntries.forEach(writeReport)
const problems = undocumentedExports()

if (update) {
  rmSync(reports, { recursive: true, force: true })
  cpSync(fresh, reports, { recursive: true })
} else {
  const { ok, output } = await attempt(checksFolder, 'git', 'diff', '--no-index', reports, fresh)
  if (!ok)
    problems.push(
      `${output}\nThe public API differs from tests/checks/api. If you meant that, run: npm run check:api -- --update`,
    )
}

report(
  problems,
  `The reports of ${packageEntries.length} entries are up to date, and every export has a doc comment.`,
)
