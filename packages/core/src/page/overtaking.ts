import { isEqual, isSame } from '../values/equal.ts'
import { childOf, type Path } from '../values/paths.ts'
import type { Change, Progress } from './mirror.ts'
import { areAligned, differingKeys } from './places.ts'
import { Prediction } from './prediction.ts'

/*
 * A call overtakes a prediction when it was made later and reaches the confirmed state first. The prediction would then
 * lie over it, so it cedes the places at which it would hide that call:
 *
 * - to a write, the places that this names;
 * - to a predicted dispatch, when that ends, the places that its prediction overwrites;
 * - to any other dispatch, the places at which one of its commits would leave no trace.
 *
 * It keeps those at which both show, as when each adds to a list or to a count.
 */

/** Has each prediction that still waits cede to the later calls in `progress`. Says whether any was overtaken. */
export function giveWay(pending: ReadonlyMap<number, Change>, progress: Progress): boolean {
  const { done, dispatch = 0 } = progress
  const latest = done.reduce((one, other) => Math.max(one, other), dispatch)
  const ended = new Set(done)
  let isOvertaken = false
  // These become what the next prediction lies over.
  let { before, after = before } = progress
  for (const [id, prediction] of pending) {
    if (id >= latest) break
    if (ended.has(id) || !(prediction instanceof Prediction)) continue
    isOvertaken = true
    const later = done.flatMap((other) => (other > id && pending.get(other)) || [])
    const written = later.flatMap((change) => change.paths ?? [])
    const predicted = later.filter((change) => change instanceof Prediction)

    prediction.cede(written, before)
    let trial = tryOnBoth(prediction, before, after)
    const lost = [...overwritten(after, trial.fromB, predicted), ...(dispatch > id ? hidden(trial) : [])]
    prediction.cede(lost, before)
    if (lost.length) trial = tryOnBoth(prediction, before, after)
    before = trial.fromA
    after = trial.fromB
  }
  return isOvertaken
}

/** A change from `a` to `b`, and what some function makes of each of the two. */
interface Trial {
  a: unknown
  b: unknown
  fromA: unknown
  fromB: unknown
}

function tryOnBoth(prediction: Prediction, a: unknown, b: unknown): Trial {
  const fromA = prediction.tryOn(a)
  return { a, b, fromA, fromB: a === b ? fromA : prediction.tryOn(b) }
}

/** The places that a prediction has set, and that come out the same after the later ones, with it or without. */
function overwritten(state: unknown, predicted: unknown, later: Prediction[]): Path[] {
  if (!later.length) return []
  const applyLater = (start: unknown): unknown => later.reduce((next, one) => one.tryOn(next), start)
  const trial = { a: state, b: predicted, fromA: applyLater(state), fromB: applyLater(predicted) }
  return findPlaces(trial, ({ fromA, fromB }) => isEqual(fromA, fromB))
}

/** The values that a commit has removed, or has replaced while a prediction makes the same of the old and the new. */
function hidden(trial: Trial): Path[] {
  return findPlaces(
    trial,
    ({ a, b, fromA, fromB }) => b === undefined || (!areAligned(a, b) && isEqual(fromA, fromB)),
  )
}

/** The outermost places that pass a test, among those which both the change and the function touch. */
function findPlaces(root: Trial, passes: (trial: Trial) => boolean): Path[] {
  const found: Path[] = []
  /** A value may have cycles. */
  const entered = new Set<unknown>()

  function enter({ a, b, fromA, fromB }: Trial, path: Path): void {
    if (entered.has(b) || !areAligned(a, b) || !areAligned(a, fromA) || !areAligned(b, fromB)) return
    entered.add(b)
    for (const key of differingKeys(a, b)) {
      const trial = {
        a: childOf(a, key),
        b: childOf(b, key),
        fromA: childOf(fromA, key),
        fromB: childOf(fromB, key),
      }
      if (isSame(trial.a, trial.fromA) && isSame(trial.b, trial.fromB)) continue
      if (!passes(trial)) enter(trial, [...path, key])
      else if (!isEqual(trial.a, trial.b)) found.push([...path, key])
    }
    entered.delete(b)
  }

  enter(root, [])
  return found
}
