import type { Job } from './job-stack.ts'

/** Work that has kept coming for this long is a feed, which may never end. Other work then no longer waits for it. */
export const FEED_MS = 50

/** Steps that lead to one another are taken for a loop past this number. Fewer keep their order on any machine. */
export const LONGEST_SERIES = 16

/** Gives the next job of one kind of work, if one waits and may start. */
export type Line = () => Job | undefined

/** The order in which lines are served. One that has used up a slice of time goes to the back, so none can starve another. */
export class Rota {
  /** The line that the present chain came from. */
  current: Line | undefined
  readonly #usual: readonly Line[]
  #order: readonly Line[]

  /** Work that starts at once, in an idle store, counts as that of the first line. */
  constructor(lines: Line[]) {
    this.#order = this.#usual = lines
    this.current = lines[0]
  }

  next(): Job | undefined {
    for (const line of this.#order) {
      const job = line()
      if (!job) continue
      this.current = line
      return job
    }
    return undefined
  }

  sendBack(line: Line | undefined): void {
    if (line) this.#order = [...this.#order.filter((other) => other !== line), line]
  }

  reset(): void {
    this.#order = this.#usual
    this.current = this.#usual[0]
  }
}
