import { isPlainObject, setOwn, type Dictionary } from '../../values/kinds.ts'
import { effect, perform, type Runner } from '../effect.ts'
import { value, type Outcome, type Stop } from '../outcome.ts'
import type { Effect, NeedsOf, ResultOf } from '../types.ts'

type Entries = readonly unknown[] | Dictionary
type EntryOf<Given> = Given extends readonly unknown[] ? Given[number] : Given[keyof Given]

/** Starts the entries in order. Once `needed` have a value, or one has none, it stops the rest and resumes. */
const combine =
  (needed: (count: number) => number): Runner<[entries: Entries]> =>
  (task, resume, entries) => {
    const { scheduler } = task
    const keys = Object.keys(entries)
    const values = new Map<string, unknown>()
    const stops = new Map<string, Stop | void>()
    let isOver = false

    function stopAll(): void {
      isOver = true
      for (const [key, stop] of stops) if (!values.has(key)) stop?.()
      stops.clear()
    }

    function finish(): void {
      const results = Array.isArray(entries) ? keys.map(() => undefined) : {}
      for (const key of keys) if (values.has(key)) setOwn(results, key, values.get(key))
      resume(value(results))
    }

    function settle(key: string, outcome: Outcome): void {
      if (isOver) return
      values.set(key, outcome.value)
      if (outcome.kind === 'value' && values.size < needed(keys.length)) return
      stopAll()
      if (outcome.kind === 'value') finish()
      else resume(outcome)
    }

    function start(key: string): void {
      const entry = (entries as Dictionary)[key]
      const stop = perform(task, entry, (outcome) => scheduler.soon(() => settle(key, outcome)))
      if (isOver) stop?.()
      else stops.set(key, stop)
    }

    for (const key of keys) scheduler.soon(() => isOver || start(key))
    if (!keys.length) finish()
    return stopAll
  }

const runAll = /* @__PURE__ */ combine((count) => count)
const runRace = /* @__PURE__ */ combine(() => 1)

function assertEntries(effectName: string, entries: unknown): void {
  if (Array.isArray(entries) || (isPlainObject(entries) && !(Symbol.iterator in entries))) return
  throw new TypeError(
    `${effectName}() needs one array or one object of effects, such as ${effectName}([a, b]).`,
  )
}

/** Runs effects side by side, and gives their results in the same shape. One failure cancels the rest. */
export function all<const Given extends Entries>(
  entries: Given,
): Effect<{ -readonly [Key in keyof Given]: ResultOf<Given[Key]> }, NeedsOf<EntryOf<Given>>> {
  assertEntries('all', entries)
  return effect('all', runAll, entries)
}

/** Runs effects side by side until one ends, and cancels the others. Only the winner's key gets a result. */
export function race<const Given extends Entries>(
  entries: Given,
): Effect<{ -readonly [Key in keyof Given]: ResultOf<Given[Key]> | undefined }, NeedsOf<EntryOf<Given>>> {
  assertEntries('race', entries)
  if (!Object.keys(entries).length) throw new TypeError('An empty race() would never end. Give it an effect.')
  return effect('race', runRace, entries)
}
