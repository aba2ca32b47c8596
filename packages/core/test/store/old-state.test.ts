import { delay, put, replace, slice } from 'sidesaga/worker'
import { describe, expect, test } from 'vitest'
import { inlineStore, sleep } from '../support/stores.ts'

const inPlace = (state) => (state.n++, state)
const patching = (state) => ({ n: state.n + 1 })

describe.each([
  ['the root', (state, actions) => inlineStore(actions, { state, mutable: true }), '', (state) => state],
  [
    'a slice',
    (state, actions) => inlineStore({}, { slices: { s: slice({ state, actions }) }, mutable: true }),
    's/',
    (state) => state.s,
  ],
])(
  'under mutable, an action of %s that waits, and then gives the state that it began with',
  (_, open, prefix, read) => {
    async function overlapping(slow, quick = patching) {
      const { store } = open({ items: [], n: 0, busy: false }, { slow, quick })
      await store.ready
      await Promise.all(['slow', 'quick', 'quick'].map((name) => store.dispatch(prefix + name)))
      return read(store.getState())
    }

    test.each([inPlace, patching])('commits its own changes, and undoes no others (%#)', async (quick) => {
      async function slow(state) {
        await sleep(5)
        state.items.push(1)
        state.added = true
        return state
      }
      expect(await overlapping(slow, quick)).toEqual({ items: [1], n: 2, busy: false, added: true })
    })

    test('may put it several times', async () => {
      function* slow(state) {
        state.busy = true
        yield* put(state)
        yield* delay(5)
        state.items = [1]
        yield* put(state)
        state.busy = false
        yield* put(state)
      }
      expect(await overlapping(slow)).toEqual({ items: [1], n: 2, busy: false })
    })

    test('may take back a patch of its own', async () => {
      function* slow(state) {
        yield* put({ busy: true })
        yield* delay(5)
        state.busy = false
        yield* put(state)
      }
      expect(await overlapping(slow)).toEqual({ items: [], n: 2, busy: false })
    })
  },
)

test('under mutable, a state that an earlier action has kept can be restored', async () => {
  let kept
  const actions = { keep: (state) => void (kept = state), inc: patching, restore: () => replace(kept) }
  const { store } = inlineStore(actions, { state: { n: 0 }, mutable: true })
  for (const name of ['keep', 'inc', 'restore']) await store.dispatch(name)
  expect(store.getState()).toEqual({ n: 0 })
})
