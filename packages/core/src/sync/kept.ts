/** The ranges of an old collection that the new one has kept. */
export class Kept {
  readonly #length: number
  readonly #starts: number[] = []
  readonly #counts: number[] = []
  #total = 0

  constructor(length: number) {
    this.#length = length
  }

  add(start: number, count: number): void {
    const last = this.#starts.length - 1
    if (last >= 0 && this.#starts[last] + this.#counts[last] === start) this.#counts[last] += count
    else {
      this.#starts.push(start)
      this.#counts.push(count)
    }
    this.#total += count
  }

  /** The positions in no range. They are worked out only if they are asked for. */
  *gaps(): Generator<number> {
    if (this.#total === this.#length) return
    const starts = this.#starts
    let at = 0
    for (const range of [...starts.keys()].sort((one, other) => starts[one] - starts[other])) {
      while (at < starts[range]) yield at++
      at = Math.max(at, starts[range] + this.#counts[range])
    }
    while (at < this.#length) yield at++
  }
}
