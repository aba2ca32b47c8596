/** A timer with a longer delay would fire at once. */
const LONGEST_TIMER = 2 ** 31 - 1

/** Calls back after any number of milliseconds, and for `Infinity` never. Returns what stops it. */
export function startTimer(ms: number, onTime: () => void): () => void {
  let timer: ReturnType<typeof setTimeout>
  const wait = (left: number): void => {
    const done = (): void => (left > LONGEST_TIMER ? wait(left - LONGEST_TIMER) : onTime())
    timer = setTimeout(done, Math.min(left, LONGEST_TIMER))
  }
  wait(ms)
  return () => clearTimeout(timer)
}
