/**
 * The calls that a page shows ahead of the worker, as pending changes. Each COMMIT lists those that it takes the place
 * of, so that the page swaps one for the other in a single step. Their answers may come much later.
 */
export class PendingChanges {
  /** The call that has just committed, and may yet end before anything else runs. Nothing leaves until that is known. */
  undecided = 0
  readonly #calls = new Set<number>()
  /** The list of the next COMMIT. */
  #next?: number[]
  /** For a call, the list of its latest commit. That can still grow, until it is posted. */
  readonly #unposted = new Map<number, number[]>()

  add(call: number): void {
    this.#calls.add(call)
  }

  noteCommit(call: number): void {
    if (!this.#calls.has(call)) return
    this.undecided = call
    this.#unposted.set(call, (this.#next ??= []))
  }

  end(call: number): void {
    if (!this.#calls.delete(call)) return
    const list = this.#unposted.get(call) ?? (this.#next ??= [])
    list.push(call)
    if (call === this.undecided) this.undecided = 0
  }

  takeList(): number[] | undefined {
    const list = this.#next
    this.#next = undefined
    return list
  }

  /** An answer ends its call's change too, so no later commit need do so. */
  notePost(withAnswers?: boolean): void {
    this.#unposted.clear()
    if (withAnswers) this.#next = undefined
  }
}
