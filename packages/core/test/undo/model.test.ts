import { setRow } from 'sidesaga/table'
import { describe, expect, test } from 'vitest'
import { spell } from '../support/exact.ts'
import { random, seedCount } from '../support/random.ts'
import { drawOperation, firstDocument, perform } from './model.ts'
import { storeWithHistory } from './support.ts'

const SAGAS = [0, 1, 2]

/** Lets three sagas take turns. With `hasFeed`, the worker also writes rows of its own into the table. */
async function play(seed, mutable, hasFeed) {
  const choices = random(seed)
  const padding = seed % 4 ? 0 : 70
  const keys = choices.shuffle(Object.keys(firstDocument(0))).slice(0, 1 + choices.below(3))
  if (hasFeed) keys.push('table')
  const first = () => {
    const all = firstDocument(padding)
    return Object.fromEntries(keys.map((key) => [key, all[key]]))
  }
  const made = await storeWithHistory({ doc: first() }, { keys: ['doc'] }, { mutable })
  const { handle } = made
  const sagas = [await made.begin(), await made.begin(), await made.begin()]
  const commit = (operation) => (state) => ({ doc: perform(state.doc, operation, mutable) })
  const log = []
  for (let n = 1; n <= 7; n++) {
    const who = choices.pick(SAGAS)
    const operation = drawOperation(choices.pick(keys), handle.getState().doc, n, choices)
    log.push({ who, operation })
    await sagas[who].commit(commit(operation))
    if (!hasFeed || choices.chance(0.5)) continue
    const feed = (doc) => (doc.table = setRow(doc.table, { id: 'fed', n }))
    // The sagas leave that row alone, so the feed costs no step.
    handle.setState(commit(feed)(handle.getState()))
    log.push({ operation: Object.assign(feed, { label: 'feed' }) })
  }
  await Promise.all(sagas.map((saga) => saga.end()))
  return { ...made, log, first }
}

/** Each state that there could have been, had each saga stopped after so many of its commits. */
function possibleStates(log, first) {
  const totals = SAGAS.map((who) => log.filter((entry) => entry.who === who).length)
  const upTo = (total) => Array.from({ length: total + 1 }, (_, count) => count)
  const stops = totals.reduce(
    (all, total) => all.flatMap((some) => upTo(total).map((n) => [...some, n])),
    [[]],
  )
  const states = stops.map((counts) => {
    let text
    const replay = () => {
      const left = [...counts]
      const entries = log.filter(({ who }) => who === undefined || left[who]-- > 0)
      return spell(entries.reduce((doc, { operation }) => perform(doc, operation, true), first()))
    }
    return { text: () => (text ??= replay()), isWhole: counts.every((n, who) => !n || n === totals[who]) }
  })
  return states.sort((one, other) => other.isWhole - one.isWhole)
}

describe.each([
  ['immutable', false, false],
  ['mutable', true, false],
  ['with a feed into a table', false, true],
  ['mutable, with a feed', true, true],
])('%s', (_, mutable, hasFeed) => {
  test('however sagas overlap, undo gives only states that some of them would have made', async () => {
    const seeds = seedCount(hasFeed ? 20 : 80)
    let [undos, wholeUndos] = [0, 0]
    for (let seed = 0; seed < seeds; seed++) {
      const { store, handle, log, first, errors } = await play(seed, mutable, hasFeed)
      const story = `seed ${seed}\n${log.map(({ who, operation }) => `${who} ${operation.label}`).join('\n')}\n`
      const possible = possibleStates(log, first)
      const now = () => spell(handle.getState().doc)
      const seen = [now()]

      while ((await store.query('history/status')).canUndo) {
        await store.dispatch('history/undo')
        const state = now()
        expect(state, story).not.toBe(seen.at(-1))
        seen.push(state)
        const match = possible.find(({ text }) => text() === state)
        expect(match, story + state).toBeDefined()
        expect(store.getState().doc).toEqual(structuredClone(handle.getState().doc))
        undos++
        if (match.isWhole) wholeUndos++
      }
      expect(seen.pop(), story).toBe(possible[0].text())
      while ((await store.query('history/status')).canRedo) {
        await store.dispatch('history/redo')
        expect(now(), story).toBe(seen.pop())
      }
      expect([seen, errors], story).toEqual([[], []])
      store.destroy()
    }
    // To undo all at once, or commit by commit, would pass the above.
    expect(undos / seeds).toBeGreaterThan(2)
    expect(wholeUndos / undos).toBeGreaterThan(0.9)
  })
})
