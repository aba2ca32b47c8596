import type { LoadFailure } from './events.ts'

/** One update by Vite's client. That tells only the console what a module threw, so this listens there until `end`. */
export class Update {
  failure?: LoadFailure
  readonly #original = console.error

  constructor() {
    console.error = (...args: unknown[]): void => {
      this.#original.apply(console, args)
      const [sender, thrown] = args
      if (sender !== '[vite]' || String(thrown).startsWith('Failed to reload')) return
      this.failure ??= { message: String(thrown), stack: (thrown as Error | undefined)?.stack ?? '' }
    }
  }

  end(): void {
    console.error = this.#original
  }
}
