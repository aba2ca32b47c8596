import { expect, test } from './harness.ts'

const badScripts = [
  ['is missing', '/missing.js', /URL/],
  ['is served as HTML', '/index.html', /MIME/],
  ['has a syntax error', '/syntax-error.js', /syntax/i],
  ['throws on import', '/throws.js', /no database|runStore/],
  ['never calls runStore', '/idle.js', /runStore/],
] as const

for (const [fault, script, likelyCause] of badScripts) {
  test(`a script that ${fault} fails the start, whatever the worker`, async ({ tab, name }) => {
    const results = await tab.run(
      ({ open, failureOf, codes }, script, id) => {
        const kinds = [{}, { isSupervised: true }, { isShared: true }, { isShared: true, isSupervised: true }]
        const outcomes = kinds.map(async (kind, at) => {
          // A shared worker's page is told nothing of an error that its script throws.
          const isSilent = script === '/idle.js' || (script === '/throws.js' && kind.isShared)
          const page = isSilent ? { connectTimeout: 700 } : {}
          const { store, errors } = open({ ...kind, script, id: id + at, page })
          const [ready, call] = await Promise.all([store.ready, store.dispatch('add', 1)].map(failureOf))
          return [ready.message, call.code, store.status, codes(errors)]
        })
        return Promise.all(outcomes)
      },
      script,
      name,
    )
    const expected = [expect.stringMatching(likelyCause), 'START_FAILED', 'failed', ['START_FAILED']]
    expect(results).toEqual([expected, expected, expected, expected])
  })
}

for (const isSupervised of [false, true]) {
  const worker = isSupervised ? 'a supervised worker' : 'a worker'

  test(`${worker} that the Content-Security-Policy blocks fails the start`, async ({ tab, engine }) => {
    await tab.load('/no-workers')
    const error = await tab.run(
      ({ stateOnOpening, failureOf }, options) => failureOf(stateOnOpening(options)),
      { isSupervised },
    )
    // WebKit's `new Worker` throws, which is before `createStore` unless the worker is supervised.
    const expected =
      engine === 'webkit' && !isSupervised ? { name: 'SecurityError' } : { code: 'START_FAILED' }
    expect(error).toMatchObject({ ...expected, message: expect.stringMatching(/Security|insecure/) })
  })

  test(`${worker} of another protocol version is refused`, async ({ tab }) => {
    const error = await tab.run(
      ({ open, failureOf }, options) => failureOf(open(options).store.dispatch('add')),
      {
        isSupervised,
        script: '/future.js',
      },
    )
    expect(error.code).toBe('PROTOCOL_MISMATCH')
  })

  test(`${worker} lives on after an uncaught error and a rejection, which the page hears of`, async ({
    tab,
  }) => {
    const result = await tab.run(
      async ({ open, until }, options) => {
        const { store, errors, workers } = open(options)
        await store.dispatch('throwLater')
        await until(() => errors.length)
        await store.dispatch('rejectLater')
        await until(() => errors.length > 1)
        await store.dispatch('add', 1)
        return [errors.map(({ message }) => message), store.getState().count, workers.length]
      },
      { isSupervised },
    )
    expect(result).toEqual([['not found', 'nobody caught this'], 1, 1])
  })

  test(`a message that ${worker} cannot read fails that call alone`, async ({ tab, name }) => {
    await tab.load('/lax')
    const result = await tab.run(
      async ({ open, failureOf }, options) => {
        const { store } = open(options)
        await store.ready
        // A module can be posted, but a shared worker cannot receive it: that raises `messageerror`.
        const module = new WebAssembly.Module(new Uint8Array([0, 97, 115, 109, 1, 0, 0, 0]))
        const { code } = await failureOf(store.dispatch('wait', module))
        await store.dispatch('add', 1)
        return [code, store.getState().count]
      },
      { isSupervised, isShared: true, id: name },
    )
    expect(result).toEqual(['NOT_CLONEABLE', 1])
  })
}

test('the page of these cases really forbids eval', async ({ tab }) => {
  const directive = await tab.run(
    () =>
      new Promise((resolve) => {
        document.addEventListener('securitypolicyviolation', (event) => resolve(event.blockedURI))
        Reflect.apply(setTimeout, window, ['0'])
      }),
  )
  expect(directive).toBe('eval')
})

test('a view, query, selector or listener that throws harms nothing else', async ({ tab }) => {
  const result = await tab.run(async ({ open, failureOf, until }) => {
    const { store, errors } = open({ hasView: true })
    await store.ready
    const watched: unknown[] = []
    const observed: number[] = []
    const throwing = (message: string) => (state: { count: number }) => {
      if (state.count) throw new Error(message)
    }
    await failureOf(store.dispatch('add', -1))
    await failureOf(store.query('inverse'))
    store.watch(
      'inverse',
      [],
      (value) => watched.push(value),
      ({ name }) => watched.push(name),
    )
    await until(() => watched.length)
    store.subscribe(({ state }) => throwing('listener')(state))
    store.observe(throwing('selector'), () => {})
    store.observe(({ count }) => observed.push(count))
    await store.dispatch('add', 2)
    return { heard: [...new Set(errors.map(({ message }) => message))], watched, observed }
  })
  expect(result).toEqual({
    heard: ['negative count', 'division by zero', 'listener', 'selector'],
    watched: ['RangeError', 0.5],
    observed: [2],
  })
})

test('calls past the limit of unanswered ones are refused', async ({ tab }) => {
  const code = await tab.run(async ({ open, failureOf }) => {
    const { store } = open({ script: '/idle.js' })
    const ignore = (): void => {}
    for (let call = 0; call < 1_000_000; call++) store.watch('count', [], ignore)
    return (await failureOf(store.query('count'))).code
  })
  expect(code).toBe('TOO_MANY_CALLS')
})
