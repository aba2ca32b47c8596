import { predictions } from 'sidesaga'
import { record, reduxDevtools, replay } from 'sidesaga/devtools'
import { describe, expect, test } from 'vitest'
import { isDevelopment } from '../support/build.ts'
import { failureOf, modes } from '../support/stores.ts'
import { installExtension } from './extension.ts'
import logV2 from './log-v2.json' with { type: 'json' }

const add = ({ items }, item) => ({ items: [...items, item] })
const queries = { whole: (state) => state }
const calls = ({ steps }) => steps.filter(({ kind }) => kind !== 'settled')

describe.each(modes)('%s,', (_mode, open) => {
  const page = { optimistic: predictions({ add: () => ({ items: ['guess'] }) }) }
  const fresh = (options) => open({ add }, { state: { items: [] }, queries, page, ...options }).store

  test('a stored log of version 2 replays, and is what record writes for setIn', async () => {
    const store = fresh()
    await store.ready
    const { stop } = record(store)
    const outcomes = await replay(store, logV2)
    expect(store.getState()).toEqual({ items: [{ title: 'first' }, 'second'] })
    expect(outcomes.map(({ reason }) => reason?.code)).toEqual([undefined, undefined, undefined, 'BAD_PATH'])
    expect([stop().version, calls(stop())]).toEqual([2, calls(logV2)])
  })

  test('a log with a bad path is refused whole', async () => {
    const store = fresh()
    const log = { version: 2, steps: [logV2.steps[0], { kind: 'setIn', path: 'items.0', value: 1 }] }
    expect((await failureOf(replay(store, log))).message).toContain('steps[1] needs an array')
    expect(await store.query('whole')).toEqual({ items: [] })
  })

  test.each([
    ['', {}],
    // A production worker keeps no states of its own to travel to.
    ...(isDevelopment ? [[' under a view', { view: ({ items }) => ({ items }) }]] : []),
  ])('Redux DevTools lists setIn and no prediction, and imports it%s', async (_where, options) => {
    async function connected() {
      const monitor = installExtension()
      const store = fresh(options)
      reduxDevtools(store)
      await store.query('whole')
      return { monitor, store }
    }
    const { monitor, store } = await connected()
    await Promise.all([
      store.dispatch('add', 'a'),
      store.setIn(['items', 0], 'b'),
      store.dispatch('add', 'c'),
    ])
    expect(monitor.actions()).toContainEqual(
      expect.objectContaining({ type: '@setIn', args: [['items', 0], 'b'] }),
    )
    expect(monitor.states().map(({ items }) => items.join(''))).toEqual(['', 'a', 'b', 'bc'])

    const other = await connected()
    other.monitor.press('IMPORT_STATE', { nextLiftedState: monitor.export() })
    await expect.poll(() => other.store.query('whole'), { interval: 1 }).toEqual({ items: ['b', 'c'] })
  })
})
