import { replace } from 'sidesaga/worker'
import { expect, test } from 'vitest'
import { spell } from '../support/exact.ts'
import { random, seedCount } from '../support/random.ts'
import { inlineStore, portStore } from '../support/stores.ts'
import { anyValue, edit, entriesOf, isCollection, partsOf } from './edits.ts'

const SEEDS = seedCount(200)
const timeout = 30_000 + SEEDS * 500

const startingState = (choose) => ({
  a: anyValue(choose),
  b: [anyValue(choose), anyValue(choose)],
  c: anyValue(choose),
})

/** For each object of the worker's state, the objects that stand for it in the mirror. */
function twinsOf(value, mirrored, twins = new Map()) {
  if (typeof value !== 'object' || value === null) return twins
  twins.set(value, (twins.get(value) ?? new Set()).add(mirrored))
  // Equal members of a Set must stay apart, which comes before identity.
  if (!isCollection(value) || value instanceof Set) return twins
  const others = entriesOf(mirrored)
  entriesOf(value).forEach(([, child], at) => twinsOf(child, others[at][1], twins))
  return twins
}

test(
  'random edits leave the mirror exact, earlier states untouched, and kept objects identical',
  { timeout },
  () => {
    let keptObjects = 0
    for (let seed = 0; seed < SEEDS; seed++) {
      const choose = random(seed)
      let state = startingState(choose)
      const { store, errors } = inlineStore({ next: () => replace(state) }, { state })
      const handedOut = []
      for (let step = 0; step < 15; step++) {
        const where = `seed ${seed}, step ${step}`
        const before = twinsOf(state, store.getState())
        handedOut.push([store.getState(), spell(store.getState())])
        const parts = partsOf(state).slice(1, 60)
        for (let edits = 1 + choose.below(3); edits; edits--) state = edit(choose, state, parts)
        void store.dispatch('next')

        expect(errors, where).toEqual([])
        expect(spell(store.getState()), where).toBe(spell(structuredClone(state)))
        for (const [object, twins] of twinsOf(state, store.getState())) {
          if (!before.has(object)) continue
          keptObjects++
          const allKept = [...twins].every((twin) => before.get(object).has(twin))
          expect(allKept, `${where}: ${allKept || spell(object)}`).toBe(true)
        }
      }
      for (const [earlier, spelling] of handedOut) expect(spell(earlier), `seed ${seed}`).toBe(spelling)
    }
    expect(keptObjects).toBeGreaterThan(SEEDS * 10)
  },
)

test('an equal copy of any state changes nothing on the page', { timeout }, () => {
  for (let seed = 0; seed < SEEDS; seed++) {
    const { store } = inlineStore(
      { copy: (state) => structuredClone(state) },
      { state: startingState(random(seed)) },
    )
    const before = store.getState()
    void store.dispatch('copy')
    expect(store.getState(), `seed ${seed}`).toBe(before)
  }
})

test('many edits in one commit leave the mirror exact', { timeout }, () => {
  for (let seed = 0; seed < SEEDS; seed++) {
    const choose = random(seed)
    let state = startingState(choose)
    const { store } = inlineStore({ next: () => replace(state) }, { state })
    for (let step = 0; step < 5; step++) {
      for (let edits = 0; edits < 20; edits++) state = edit(choose, state, partsOf(state).slice(1, 40))
      void store.dispatch('next')
      expect(spell(store.getState()), `seed ${seed}, step ${step}`).toBe(spell(structuredClone(state)))
    }
  }
})

test('commits that merge leave the mirror exact', { timeout }, async () => {
  for (let seed = 0; seed < SEEDS / 10; seed++) {
    const choose = random(seed)
    const actions = { edit: (state) => replace(edit(choose, state, partsOf(state).slice(1, 40))) }
    const { store, handle } = portStore(actions, { state: startingState(choose) })
    await Promise.all(Array.from({ length: 60 }, () => store.dispatch('edit')))
    expect(spell(store.getState()), `seed ${seed}`).toBe(spell(structuredClone(handle.getState())))
  }
})
