// Type-checks the manual's ts and tsx blocks, and follows its relative links.
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { run } from './commands.ts'
import { blocksOf, typeErrors } from './docs/code.ts'
import { brokenLinks } from './docs/links.ts'
import { report } from './report.ts'
import { root } from './repository.ts'

const listing = await run(
  root,
  'git',
  'ls-files',
  '--cached',
  '--others',
  '--exclude-standard',
  '*.md',
  ':!tests/checks/api',
)
const pages = listing.split('\n').filter((page) => page && existsSync(join(root, page)))
const blocks = pages.flatMap(blocksOf)

report(
  [...pages.flatMap(brokenLinks), ...(await typeErrors(blocks))],
  `In ${pages.length} pages, all ${blocks.length} blocks compile and no relative link is broken.`,
)
