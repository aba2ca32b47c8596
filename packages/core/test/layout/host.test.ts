// The host is not exported, so these tests import the source.
import { expect, test } from 'vitest'
import { createHost } from '../../src/host/host.ts'
import { latest, put } from '../../src/worker.ts'

const actions = {
  *addTwice(_, n) {
    yield put((state) => ({ count: state.count + n }))
    yield put((state) => ({ count: state.count + n }))
  },
}

/** Joins with no state of its own, and says whether it was let in. */
function join(host) {
  return new Promise((resolve) =>
    host.join({
      state: {},
      resumed: false,
      signal: new AbortController().signal,
      commits: 0,
      open: () => resolve('opened'),
      close: (reason) => resolve(reason.code),
      report() {},
    }),
  )
}

test('a host runs a saga with no page and no message, and an add-on hears each commit', async () => {
  const host = createHost({ state: { count: 0 }, actions })
  const heard = []
  host.use({ commit: ({ action }) => heard.push([action, host.state.count]) })
  const added = host.handle.dispatch('addTwice', 2)

  expect(await join(host)).toBe('opened')
  await added
  expect(heard).toEqual([
    ['@init', 0],
    ['addTwice', 2],
    ['addTwice', 4],
  ])
  await host.stop()
})

test('a host that has stopped turns clients and dispatches away', async () => {
  const host = createHost({ state: { count: 0 }, actions })
  await join(host)
  await host.stop()

  expect(await join(host)).toBe('CLOSED')
  await expect(host.handle.dispatch('addTwice', 1)).rejects.toMatchObject({ code: 'CLOSED' })
  expect(host.state).toEqual({ count: 0 })
})

test('an add-on that functions bring along is installed once, after those of the options', () => {
  const installed = []
  const bringing = (install) => Object.assign(() => {}, { '~addOn': install })
  const [early, late] = ['early', 'late'].map((name) => () => installed.push(name))
  const host = createHost({
    actions: { one: latest(bringing(early)), two: bringing(early) },
    option: { '~addOn': () => installed.push('option') },
  })
  expect(installed).toEqual(['option', 'early'])

  host.addQueries({ three: bringing(late), four: bringing(early) })
  expect(installed).toEqual(['option', 'early', 'late'])
})
