import { spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { isDevelopment } from '../support/build.ts'
import { inlineStore, modes } from '../support/stores.ts'

const addOn = (install) => ({ '~addOn': install })
const add = ({ count }) => ({ count: count + 1 })

test('hooks are called by stage, and then by the name of their option', async () => {
  const heard = []
  const hearing = (name, stage) => addOn((host) => host.use({ commit: () => heard.push(name) }, stage))
  const { store } = inlineStore(
    {},
    {
      a: hearing('after', 'after'),
      z: hearing('z', 'records'),
      y: hearing('y', 'records'),
      zz: hearing('source', 'source'),
    },
  )
  await store.ready
  expect(heard).toEqual(['source', 'y', 'z', 'after'])
})

describe.each(modes)('%s', (_, start) => {
  test.each(['commit', 'run', 'flush', 'watch', 'unwatch', 'query'])(
    'a %s hook that throws is reported, and the mirror stays exact',
    async (name) => {
      let isArmed = false
      const hooks = {
        [name]() {
          if (isArmed) throw new Error('bad hook')
        },
      }
      const { store, errors } = start(
        { add },
        {
          state: { count: 0 },
          queries: { count: ({ count }) => count },
          bad: addOn((host) => host.use(hooks, 'source')),
        },
      )
      await store.ready
      isArmed = true
      const seen = []
      const stop = store.watch('count', [], (count) => seen.push(count))
      await store.dispatch('add')
      await vi.waitFor(() => expect(seen.at(-1)).toBe(1))
      stop()
      await store.dispatch('add')
      expect(store.getState()).toEqual({ count: 2 })
      expect(new Set(errors.map(({ message }) => message))).toEqual(new Set(['bad hook']))
      expect(errors.length).toBeLessThan(3)
      isArmed = false
    },
  )

  test('an add-on hears a watch start and end, and can refresh its query', async () => {
    const heard = []
    let [time, refresh] = [1]
    const clock = addOn((host) => {
      host.addQueries({ time: (_state, unit) => `${time} ${unit}` })
      refresh = () => host.refresh('time')
      host.use({
        watch: ({ args, watches }) => heard.push(['watch', ...args, watches]),
        unwatch: ({ args, watches }) => heard.push(['unwatch', ...args, watches]),
      })
    })
    const { store } = start({}, { clock })
    const seen = []
    const stop = store.watch('time', ['s'], (value) => seen.push(value))
    await vi.waitFor(() => expect(seen).toEqual(['1 s']))
    time = 2
    refresh()
    await vi.waitFor(() => expect(seen).toEqual(['1 s', '2 s']))
    stop()
    await store.query('time', 's')
    expect(heard).toEqual([
      ['watch', 's', 1],
      ['unwatch', 's', 0],
    ])
  })

  test("the app's unfreeze does not lift an add-on's pause", async () => {
    let pause
    const options = { state: { count: 0 }, pausing: addOn((host) => (pause = host.pause)) }
    const { store, handle } = start({ add }, options)
    await store.ready
    const resume = pause()
    const added = store.dispatch('add')
    handle.unfreeze()
    await new Promise((resolve) => setTimeout(resolve, 20))
    expect(handle.getState().count).toBe(0)
    resume()
    await added
    expect(store.getState().count).toBe(1)
  })
})

test("the architecture page's add-on compiles and works", { timeout: 60_000 }, async () => {
  const core = join(import.meta.dirname, '../..')
  const page = readFileSync(join(core, '../../docs/architecture.md'), 'utf8')
  const [, code] = /```mts\n\/\/ restart\/restart\.ts\n(.*?)```/s.exec(page)
  const folder = mkdtempSync(join(tmpdir(), 'add-on-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  const file = join(folder, 'restart/restart.ts')
  mkdirSync(join(folder, 'restart'))
  writeFileSync(file, code)
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }')
  for (const name of ['common', 'host']) symlinkSync(join(core, 'src', name), join(folder, name))

  if (isDevelopment) {
    const compilerOptions = { noEmit: true }
    const config = { extends: join(core, '../../tsconfig.base.json'), compilerOptions, files: [file] }
    for (const name of ['saga', 'sync', 'values', 'protocol'])
      symlinkSync(join(core, 'src', name), join(folder, name))
    writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(config))
    const tsc = join(core, '../../node_modules/.bin/tsc')
    expect(spawnSync(tsc, { cwd: folder, encoding: 'utf8' })).toMatchObject({ stdout: '', status: 0 })
  }

  const { restart } = await import(file)
  const actions = { mark: (state) => (state.marks.push('x'), state) }
  const { store } = inlineStore(actions, { state: { marks: [] }, mutable: true, restart: restart() })
  for (const name of ['mark', 'state/restart', 'mark', 'state/restart', 'mark']) await store.dispatch(name)
  expect(store.getState()).toEqual({ marks: ['x'] })
})
