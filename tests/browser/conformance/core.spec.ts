import { expect, test } from './harness.ts'

const workers = {
  'a dedicated worker': {},
  'a shared worker': { isShared: true },
  'a dedicated worker with top-level await': { script: '/late.worker.js' },
  'a supervised dedicated worker with top-level await': { script: '/late.worker.js', isSupervised: true },
  'a supervised shared worker with top-level await': {
    script: '/late.worker.js',
    isSupervised: true,
    isShared: true,
  },
}

for (const [kind, options] of Object.entries(workers)) {
  test(`calls made before ${kind} listens run once, in order`, async ({ tab, name }) => {
    const result = await tab.run(
      async ({ open }, options) => {
        const { store, errors } = open(options)
        const before = store.status
        await Promise.all(['a', { b: 1 }, 'c'].map((entry) => store.dispatch('note', entry)))
        return [before, store.status, store.getState().log, errors]
      },
      { ...options, id: name },
    )
    expect(result).toEqual(['connecting', 'ready', ['a', { b: 1 }, 'c'], []])
  })
}

test('dispatches and setState keep their order, and each commit has the name of its action', async ({
  tab,
}) => {
  const result = await tab.run(async ({ open }) => {
    const { store } = open()
    await store.ready
    const commits: string[] = []
    store.subscribe(({ action, state }) => commits.push(`${action} ${state.log.join('')}`))
    const calls = [store.dispatch('slow', 200, 'z'), store.dispatch('note', 'a'), store.dispatch('note', 'b')]
    const results = await Promise.all(calls)
    void store.dispatch('add', 1)
    void store.setState({ count: 10 })
    await store.dispatch('add', 5)
    return { commits: commits.slice(0, 4), result: results[0], count: store.getState().count }
  })
  expect(result).toEqual({ commits: ['@init ', 'note a', 'note ab', 'slow abz'], result: 'z', count: 15 })
})

test('the mirror is exact, and keeps what did not change', async ({ tab }) => {
  const result = await tab.run(async ({ open, oddities, spell }) => {
    const { store } = open()
    await store.dispatch('set', { ...oddities(), gone: 1 })
    const { map } = store.getState()
    await store.dispatch('remove', 'gone')
    return {
      mirror: spell(store.getState()),
      expected: spell({ count: 0, log: [], ...oddities() }),
      isKept: store.getState().map === map,
    }
  })
  expect([result.mirror, result.isKept]).toEqual([result.expected, true])
})

test('a big list shows all at once, and its rows keep their identity when they move', async ({ tab }) => {
  const result = await tab.run(async ({ open }) => {
    const { store } = open()
    const lengths = new Set<number>()
    store.observe(({ log }) => lengths.add(log.length))
    await store.dispatch('set', { log: Array.from({ length: 100_000 }, (_, id) => ({ id })) })
    const before = store.getState().log
    await store.dispatch('reverse')
    const { log } = store.getState()
    return [[...lengths].filter(Boolean), before.every((row, at) => row === log.at(-1 - at))]
  })
  expect(result).toEqual([[100_000], true])
})

test('a state 1,000 levels deep crosses, and deeper values are refused both ways', async ({ tab }) => {
  const result = await tab.run(async ({ open, nest, failureOf }) => {
    const { store } = open()
    const depth = (): number => {
      let levels = 0
      for (let at = store.getState().deep; at; at = (at as { next?: object }).next) levels++
      return levels
    }
    await store.dispatch('nest', 1000)
    const fromWorker = depth()
    await store.setState({ deep: nest(999) })
    await store.setState({ deep: nest(1000) })
    const refused = [
      store.dispatch('nest', 1001),
      store.dispatch('nest', 50_000),
      store.dispatch('note', nest(50_000)),
    ]
    const errors = await Promise.all(refused.map(failureOf))
    await store.dispatch('add', 1)
    return [fromWorker, depth(), errors.map(({ code }) => code), store.getState().count]
  })
  expect(result).toEqual([1000, 1000, ['TOO_DEEP', 'TOO_DEEP', 'TOO_DEEP'], 1])
})

test('deeply nested Maps cross, or are refused as too deep', async ({ tab }) => {
  const outcomes = await tab.run(async ({ open }) => {
    const { store } = open()
    const depth = (): number => {
      let levels = 0
      for (let at = store.getState().deep; at instanceof Map; at = at.get('next')) levels++
      return levels
    }
    const all: unknown[] = []
    for (const levels of [150, 300, 600, 900, 999]) {
      const nested = store.dispatch('nestMaps', levels)
      all.push(
        await nested.then(
          () => depth() === levels,
          ({ code }: { code: string }) => code,
        ),
      )
    }
    await store.dispatch('add', 1)
    return all
  })
  expect(outcomes.slice(0, 2)).toEqual([true, true])
  for (const outcome of outcomes) expect([true, 'TOO_DEEP']).toContain(outcome)
})

test('a transferred buffer moves', async ({ tab }) => {
  const result = await tab.run(async ({ open, transfer }) => {
    const { store } = open({ isSupervised: true })
    const bytes = new Uint8Array([1, 2, 3])
    await store.dispatch('note', transfer(bytes, [bytes.buffer]))
    return [bytes.length, [...(store.getState().log[0] as Uint8Array)]]
  })
  expect(result).toEqual([0, [1, 2, 3]])
})

test('a waiting saga is cancelled, after its cleanup and with no failure', async ({ tab }) => {
  const result = await tab.run(async ({ open, failureOf, seen }) => {
    const { store, errors } = open()
    const call = store.dispatch('wait')
    const before = (await seen(store)).waiting
    call.cancel()
    const { name, code } = await failureOf(call)
    return [before, name, code, (await seen(store)).waiting, errors]
  })
  expect(result).toEqual([1, 'AbortError', 'CANCELLED', 0, []])
})

test('a saga that never waits shows its progress, and is cancelled', async ({ tab }) => {
  const result = await tab.run(async ({ open, failureOf, until }) => {
    const { store } = open()
    const call = store.dispatch('countTo', null)
    await until(() => store.getState().count > 100)
    call.cancel()
    return [(await failureOf(call)).code, store.getState().isDone]
  })
  expect(result).toEqual(['CANCELLED', true])
})

test('an error crosses with all that can be cloned, and onError hears it once', async ({ tab }) => {
  const result = await tab.run(async ({ open, failureOf }) => {
    const { store, errors } = open()
    const error = await failureOf(store.dispatch('fail'))
    return { error, causes: errors.map(({ cause }) => String(cause)), stack: errors[0].stack }
  })
  expect(result).toMatchObject({
    error: { name: 'HttpError', message: 'not found', code: 404, action: 'fail' },
    causes: ['RangeError: no such row'],
    stack: expect.stringContaining('fail'),
  })
})

test('a bad call fails alone, with its code and the path to the fault', async ({ tab, build }) => {
  const freezes = build === 'development'
  const result = await tab.run(async ({ open, failureOf }, freezes) => {
    const { store } = open()
    const calls = [
      store.dispatch('note', { options: { onDone() {} } }),
      store.dispatch('note', { node: document.body }),
      store.dispatch('putFunction', 'job'),
      ...(freezes ? [store.dispatch('pushInPlace', 1)] : []),
      store.dispatch('set', 7),
      store.dispatch('constructor'),
      store.query('__proto__'),
    ]
    const errors = await Promise.all(calls.map(failureOf))
    await store.dispatch('note', 'fine', new Event('click'))
    return [errors.map(({ code, message }) => `${String(code)} ${message}`), store.getState()]
  }, freezes)
  const expected = [
    /^NOT_CLONEABLE .*options\.onDone/,
    /^NOT_CLONEABLE .*\.node/,
    /^NOT_CLONEABLE .*job\.run/,
    ...(freezes ? [/^MUTATED_STATE .*pushInPlace/] : []),
    /^BAD_RESULT/,
    /^UNKNOWN_ACTION/,
    /^UNKNOWN_QUERY/,
  ]
  expect(result).toEqual([expected.map((text) => expect.stringMatching(text)), { count: 0, log: ['fine'] }])
})
