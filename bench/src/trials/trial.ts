/** One contender doing one job in a page of its own. */
export interface Trial {
  /** Does one operation, and gives its latency in milliseconds. */
  operate(): Promise<number>
  /** Says what is wrong with the results since the last check, if anything is. Never timed. */
  check(): string | undefined
}

/** The milliseconds that `work` takes. */
export async function timed(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now()
  await work()
  return performance.now() - start
}
