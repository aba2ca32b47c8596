// Checks the packed packages as npm and a user's compiler see them.
import assert from 'node:assert/strict'
import { cpSync, readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { describe, test } from 'node:test'
import { compilers, run, tool } from './commands.ts'
import { addApp, createProject, pack, write } from './projects.ts'
import { checksFolder, packageEntries, packageFolders, pinned, readManifest, root } from './repository.ts'

const tarballs = await pack()
const project = await createProject('types', [
  ...tarballs,
  ...pinned('preact', 'react', '@types/react', 'vue', 'svelte', '@reduxjs/toolkit', 'immer'),
])

for (const tarball of tarballs) {
  await describe(basename(tarball), () => {
    void test('passes publint', async () => {
      await run(project, tool(checksFolder, 'publint'), '--strict', tarball)
    })
    void test('passes Are the Types Wrong', async () => {
      await run(project, tool(checksFolder, 'attw'), tarball, '--profile=esm-only', '--no-definitely-typed')
    })
  })
}

await test('each package comes with its README and the licence', () => {
  for (const { name } of packageFolders.map(readManifest)) {
    const read = (file: string): string => readFileSync(join(project, 'node_modules', name, file), 'utf8')
    assert(read('README.md').startsWith(`# ${name}\n`))
    assert.equal(read('LICENSE'), readFileSync(join(root, 'LICENSE'), 'utf8'))
  }
})

const entries = join(project, 'entries.ts')
write(entries, packageEntries.map(({ specifier }) => `import type {} from '${specifier}'\n`).join(''))

cpSync(join(root, 'tsconfig.base.json'), join(project, 'tsconfig.base.json'))
const typeTests = join(project, 'packages/core/test/types')
cpSync(join(root, 'packages/core/test/types'), typeTests, { recursive: true })

const modules = { bundler: 'preserve', nodenext: 'nodenext' }

for (const compiler of Object.values(compilers)) {
  const version = (await run(project, compiler, '--version')).trim().replace('Version', 'TypeScript')
  for (const [resolution, module] of Object.entries(modules)) {
    const compile = async (folder: string, ...args: string[]): Promise<void> => {
      await run(folder, compiler, '--module', module, '--moduleResolution', resolution, ...args)
    }
    await describe(`${version} with ${resolution} resolution`, () => {
      void test('accepts the declarations of every entry', () =>
        compile(project, entries, '--strict', '--noEmit', '--target', 'es2022'))
      void test('infers what the type tests expect', () => compile(typeTests))
      void test("can name the types of a user's exports", () => compile(addApp(project, 'library')))
    })
  }
}
