import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, realpathSync } from 'node:fs'
import { rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { run } from './commands.ts'
import { checksFolder, packageFolders } from './repository.ts'

const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'sidesaga-')))
process.once('exit', () => rmSync(scratch, { recursive: true, force: true }))

/** A folder outside the checkout, so that nothing resolves through the workspace. It goes when the process ends. */
export const temporaryFolder = (name: string): string => mkdtempSync(join(scratch, `${name}-`))

export function write(path: string, text: string): void {
  mkdirSync(dirname(path), { recursive: true })
  writeFileSync(path, text)
}

export function edit(path: string, change: (text: string) => string): void {
  write(path, change(readFileSync(path, 'utf8')))
}

/** Packs the packages, and gives the tarballs' paths. */
export async function pack(): Promise<string[]> {
  const folder = temporaryFolder('packed')
  await run(folder, 'npm', 'pack', ...packageFolders)
  return readdirSync(folder).map((file) => join(folder, file))
}

/** A user's new project, with these dependencies installed by npm. */
export async function createProject(name: string, dependencies: string[]): Promise<string> {
  const folder = temporaryFolder(name)
  write(join(folder, 'package.json'), JSON.stringify({ private: true, type: 'module' }))
  await run(folder, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...dependencies)
  return folder
}

/** Copies one of `tests/checks/apps` to a new folder in a project, and gives that folder. */
export function addApp(project: string, app: string): string {
  const folder = mkdtempSync(join(project, `${app}-`))
  cpSync(join(checksFolder, 'apps', app), folder, { recursive: true })
  return folder
}

/** Makes an app import the other packages as an install from git offers them. */
export function importBindingsFromRoot(app: string): void {
  for (const file of readdirSync(app))
    edit(join(app, file), (text) => text.replaceAll('@sidesaga/', 'sidesaga/'))
}
