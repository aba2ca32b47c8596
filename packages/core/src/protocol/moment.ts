/** A time that two threads can compare. `fine` drifts when a machine sleeps, so it only orders what `ms` cannot. */
export interface Moment {
  ms: number
  fine: number
}

export const now = (): Moment => ({ ms: Date.now(), fine: performance.timeOrigin + performance.now() })

export const isAfter = (one: Moment, other: Moment): boolean =>
  one.ms > other.ms || (one.ms === other.ms && one.fine > other.fine)
