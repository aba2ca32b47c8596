/** One contender doing one job in a page of its own. A trial's file exports `open(settings)`, which gives this. */
export interface Trial {
  /** Does one operation, and gives its latency in milliseconds. */
  operate(): Promise<number>
  /** Says what is wrong with the results since the last check, if anything is. Never timed. */
  check(): string | undefined | Promise<string | undefined>
  /** Figures that only the trial can know, by metric. Asked after each turn, and never timed. */
  figures?(): Record<string, number> | Promise<Record<string, number>>
}

/** A file in this folder, and the settings for its `open`, which must survive JSON. */
export type TrialSpec = [file: string, settings?: unknown]

/** The name under which the production build serves a trial's file. */
export const entryOf = (file: string): string => `trial-${file.replace(/\W/g, '-')}`

/** The milliseconds that `work` takes. */
export async function timed(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now()
  await work()
  return performance.now() - start
}
