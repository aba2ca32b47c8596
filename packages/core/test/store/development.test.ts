import { createInlineStore } from 'sidesaga/inline'
import { defineStore } from 'sidesaga/worker'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { failureOf, modes, threadStore } from '../support/stores.ts'

test('a failure’s stack names the worker’s function, and then the page’s call', async () => {
  const { store, errors } = threadStore(`
    function explode() { throw new Error('no') }
    runStore({ save: async () => explode() }, { queries: { total: explode } })`)
  const onSaveClick = () => store.dispatch('save')
  const onOtherClick = () => store.dispatch('save')
  const onTotalClick = () => store.query('total')
  const [save, other, total] = await Promise.all(
    [onSaveClick, onOtherClick, onTotalClick].map((click) => failureOf(click())),
  )

  expect(save.stack).toMatch(/explode[^]*Called on the page[^]*onSaveClick/)
  expect(other.stack).toContain('onOtherClick')
  expect(other.stack).not.toContain('onSaveClick')
  expect(total.stack).toMatch(/explode[^]*onTotalClick/)
  expect(errors).toContain(save)
})

describe.each(modes)('an instance with only private fields, %s', (_, start) => {
  function setUp(options) {
    class Day {
      #iso = '2026-01-01'
      get [Symbol.toStringTag]() {
        return 'Temporal.PlainDate'
      }
      toString() {
        return this.#iso
      }
    }
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    onTestFinished(() => warn.mockRestore())
    const actions = {
      ignore() {},
      plan: ({ rows }) => ({ rows: [...rows, { due: new Day() }] }),
      hide: () => ({ secret: new Day() }),
      *give() {
        return yield Promise.resolve(new Map([['first', new Day()]]))
      },
    }
    const { store } = start(actions, {
      state: { rows: [{}] },
      queries: { days: () => [new Day()] },
      ...options,
    })
    return { store, Day, warnings: () => warn.mock.calls.map(([text]) => text.split(', which')[0]) }
  }

  test('is warned of in an argument, a write, a result and a live query, once for each', async () => {
    const { store, Day, warnings } = setUp()
    await store.dispatch('ignore', 1, { from: new Day(), to: new Day() })
    await store.dispatch('ignore', new Day())
    await store.setState({ form: { days: [new Day()] } })
    await store.dispatch('give')
    await new Promise((resolve) => store.watch('days', [], resolve))
    expect(warnings()).toEqual([
      '"ignore" was given an instance of Day at args[1].from',
      'setState was given an instance of Day at form.days[0]',
      'Action "give" returned an instance of Day at first',
      'Query "days" returned an instance of Day at [0]',
    ])
  })

  test.each([false, true])(
    'is warned of in a commit, unless a view hides it, with mutable: %s',
    async (mutable) => {
      const { store, warnings } = setUp({ mutable, view: ({ rows }) => ({ rows }) })
      for (const name of ['hide', 'plan', 'plan']) await store.dispatch(name)
      expect(warnings()).toEqual(['Action "plan" put an instance of Day at rows[1].due'])
    },
  )

  test('is told apart from what crosses whole', async () => {
    const { store, warnings } = setUp()
    const cycle = {
      point: new (class {
        x = 1
      })(),
    }
    cycle.self = cycle
    const whole = [
      new Date(),
      /a/,
      new Map(),
      new Blob([]),
      new Error('e'),
      new ArrayBuffer(1),
      {},
      [],
      cycle,
    ]
    await store.dispatch('ignore', whole)
    await store.setState({ whole })
    expect(warnings()).toEqual([])
  })
})

test.each(['structuredClone', 'MessageChannel'])(
  'without %s, an inline store gives the set-up for Jest',
  (name) => {
    vi.stubGlobal(name, undefined)
    onTestFinished(() => vi.unstubAllGlobals())
    expect(() => createInlineStore({}, defineStore({}))).toThrow(/setupFiles:\nObject\.assign\(globalThis, /)
  },
)
