/** One run of the worker's modules, and what it has left running that the next run would double. */
export class Load {
  isOver = false
  /** Each stops one such thing. */
  readonly leftovers = new Set<() => void>()
  readonly #original = setInterval
  readonly #noting = (...args: Parameters<typeof setInterval>): number => {
    const interval = this.#original.apply(globalThis, args)
    if (!this.isOver) this.leftovers.add(() => clearInterval(interval))
    return interval
  }

  /** Notes the intervals that are started from now until `end`. */
  constructor() {
    Object.assign(globalThis, { setInterval: this.#noting })
  }

  end(): void {
    this.isOver = true
    if (setInterval === this.#noting) Object.assign(globalThis, { setInterval: this.#original })
  }

  undo(): void {
    for (const stop of this.leftovers) stop()
    this.leftovers.clear()
  }
}
