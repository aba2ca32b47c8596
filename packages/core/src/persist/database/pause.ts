import type { Scheduler } from '../../saga/scheduler.ts'

/** A stretch of time, between two pieces of a store's work, in which it starts no other. */
export class Pause {
  isOver = false
  /** Whether it was ended by its time limit. */
  hasRunOut = false
  readonly #release: () => void
  readonly #timer: ReturnType<typeof setTimeout>
  #onEnd?: () => void

  static begin(scheduler: Readonly<Scheduler>, mostMs: number): Promise<Pause> {
    return new Promise((resolve) => scheduler.later(() => resolve(new Pause(scheduler.hold(), mostMs))))
  }

  private constructor(release: () => void, mostMs: number) {
    this.#release = release
    this.#timer = setTimeout(() => {
      this.hasRunOut = true
      this.end()
    }, mostMs)
  }

  /** Calls back before the store goes on, or at once if it has. */
  whenOver(onEnd: () => void): void {
    if (this.isOver) onEnd()
    else this.#onEnd = onEnd
  }

  end(): void {
    if (this.isOver) return
    this.isOver = true
    clearTimeout(this.#timer)
    this.#onEnd?.()
    this.#release()
  }
}
