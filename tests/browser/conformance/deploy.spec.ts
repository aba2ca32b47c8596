import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { join } from 'node:path'
import { build, type Rollup } from 'vite'
import type { DeployedApp } from './deploy/page.ts'
import { expect, test, type Tab } from './harness.ts'

type Files = Map<string, string | Uint8Array>

async function buildRelease(name: string, version: number): Promise<Files> {
  const { output } = (await build({
    root: join(import.meta.dirname, 'deploy'),
    configFile: false,
    logLevel: 'warn',
    define: { RELEASE: JSON.stringify({ name, version }) },
    worker: { format: 'es' },
    build: { write: false },
  })) as Rollup.RollupOutput
  return new Map(output.map((file) => [`/${file.fileName}`, 'code' in file ? file.code : file.source]))
}

const releases: Record<string, Files> = {}
/** The one release that the site serves. */
let live: Files
const server = createServer(({ url = '' }, response) => {
  const isScript = url.endsWith('.js')
  const file = live.get(isScript ? url : '/index.html')
  const headers = { 'content-type': isScript ? 'text/javascript' : 'text/html', 'cache-control': 'no-store' }
  response.writeHead(file ? 200 : 404, headers).end(file)
})

test.beforeAll(async () => {
  for (const [name, version] of Object.entries({ old: 1, new: 1, migrating: 2 }))
    releases[name] = await buildRelease(name, version)
  const workers = Object.values(releases).map((files) =>
    [...files.keys()].find((path) => path.includes('worker')),
  )
  expect(new Set(workers).size).toBe(3)
  await once(server.listen(0, '127.0.0.1'), 'listening')
})
test.afterAll(() => server.close().closeAllConnections())

function visitor(tab: Tab, storage: { name: string; follow: boolean }) {
  const ask = async (method: keyof DeployedApp, ...args: string[]): Promise<unknown> =>
    JSON.parse(
      await tab.evaluate(`(async () => JSON.stringify(await app.${method}(...${JSON.stringify(args)})))()`),
    )
  let loads = 0
  async function load(): Promise<unknown> {
    const { port } = server.address() as AddressInfo
    await tab.goto(`http://127.0.0.1:${port}/${++loads}?${encodeURIComponent(JSON.stringify(storage))}`)
    await expect.poll(() => tab.evaluate('typeof app')).toBe('object')
    return ask('notes')
  }
  return { ask, load }
}

/** Opens a tab on the old release, deploys another, and opens a tab on that. */
async function deploy(release: string, tabs: Tab[], storage: { name: string; follow: boolean }) {
  const [first, second] = tabs.map((tab) => visitor(tab, storage))
  live = releases.old
  await first.load()
  await first.ask('note', 'a')
  live = releases[release]
  expect(await second.load()).toEqual(['a by old'])
  return [first, second]
}

test('after a deploy, stores that follow keep every edit of both releases', async ({ tab, newTab, name }) => {
  const [first, second] = await deploy('new', [tab, await newTab()], { name, follow: true })
  expect(await first.ask('note', 'b')).toBe('stored')
  await expect.poll(() => second.ask('notes')).toHaveLength(2)
  expect(await second.ask('note', 'c')).toBe('stored')
  await expect.poll(() => first.ask('notes')).toEqual(['a by old', 'b by old', 'c by new'])
  expect([await first.ask('heard'), await second.ask('heard')]).toEqual([[], []])
  await first.load()
  expect(await first.ask('note', 'd')).toBe('stored')
  expect(await second.load()).toEqual(['a by old', 'b by old', 'c by new', 'd by new'])
})

test('without follow, the new release hears that it is stale, and a reload helps', async ({
  tab,
  newTab,
  name,
}) => {
  const [first, second] = await deploy('new', [tab, await newTab()], { name, follow: false })
  await first.ask('note', 'b')
  expect([await second.ask('note', 'lost'), await second.ask('heard')]).toEqual(['stale', ['stale']])
  await first.load()
  await second.load()
  expect([await first.ask('note', 'c'), await first.ask('heard')]).toEqual(['stored', []])
  await expect.poll(() => second.ask('notes')).toEqual(['a by old', 'b by old', 'c by new'])
})

test('a release with a higher version takes over, and the old tab hears it', async ({
  tab,
  newTab,
  name,
}) => {
  const [first, second] = await deploy('migrating', [tab, await newTab()], { name, follow: true })
  await expect.poll(() => first.ask('heard')).toEqual(['outdated'])
  expect([await first.ask('note', 'lost'), await second.ask('note', 'b')]).toEqual(['outdated', 'stored'])
  expect(await first.load()).toEqual(['a by old', 'b by migrating'])
})
