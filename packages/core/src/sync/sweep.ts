import { childOf, mayHoldObjects, open, type Opened } from './place.ts'

/** Collections take turns of this many children, so that a big one cannot use up all the effort. */
const TURN = 8

/** Some children of a collection: those at `positions`, or else all. */
export interface Children {
  parent: Opened
  positions?: number[]
}

/** Opens the collections beneath some others, the nearest first, and a few at a time. */
export class Sweep {
  private readonly turns: (Children & { done: number })[]
  private nextTurn = 0
  private readonly reached = new Set<unknown>()

  constructor(starts: Children[]) {
    this.turns = starts.map(({ parent, positions }) => ({ parent, positions, done: 0 }))
  }

  /** Looks at about `effort` more children, and gives the collections among them. */
  widen(effort: number): Opened[] {
    const { turns, reached } = this
    const found: Opened[] = []
    while (effort > 0 && this.nextTurn < turns.length) {
      const turn = turns[this.nextTurn++]
      const { parent, positions } = turn
      const count = (positions ?? parent.contents.values).length
      for (const end = Math.min(turn.done + TURN, count); turn.done < end; effort--) {
        const child = open(childOf(parent, positions?.[turn.done] ?? turn.done))
        turn.done++
        if (!child || !mayHoldObjects(child) || reached.has(child.value)) continue
        reached.add(child.value)
        found.push(child)
        turns.push({ parent: child, positions: undefined, done: 0 })
      }
      if (turn.done < count) turns.push(turn)
    }
    return found
  }
}
