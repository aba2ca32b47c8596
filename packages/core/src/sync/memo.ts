/** So many objects are all remembered, which covers a small commit. */
const FIRST_FEW = 1000
/** After those, one is remembered for about this much work. A prime falls into step with no shape of row. */
const WORTH = 61

/**
 * Remembers what a walk made of an object, in case another path leads to it. An entry for every object would cost
 * more than the walk, so this keeps those that took long and a sample of the rest, which soon catches any that recurs.
 */
export class Memo<Result> extends Map<unknown, Result> {
  /** The walk adds to this, about 1 for each value that it reads. */
  work = 0
  #finished = 0

  /** Whether to remember the object whose walk began when `work` was `start`. */
  wants(start: number): boolean {
    return ++this.#finished < FIRST_FEW || this.work - start > WORTH || !(this.#finished % WORTH)
  }
}
