/** A pause takes at most this share of the time that is drawn to scale. */
const PAUSE_SHARE = 0.04
/** A period is given at least this share, so that a short one can be seen beside a long one. */
const LEAST_SHARE = 0.015

/** A stretch of time in which some dispatch was under way. `left` and `width` are shares of the axis. */
export interface Period {
  from: number
  to: number
  left: number
  width: number
}

/** An axis that fits some spans of time, and shortens the pauses between them. */
export class TimeScale {
  readonly periods: Period[] = []

  constructor(spans: [from: number, to: number][]) {
    const sorted = spans.toSorted(([one], [other]) => one - other)
    const busy = join(sorted, 0).reduce((sum, [from, to]) => sum + to - from, 0) || 1
    const pause = busy * PAUSE_SHARE
    let length = 0
    for (const [from, to] of join(sorted, pause)) {
      const width = Math.max(to - from, busy * LEAST_SHARE)
      this.periods.push({ from, to, left: length, width })
      length += width + pause
    }
    for (const period of this.periods) {
      period.left /= length - pause
      period.width /= length - pause
    }
  }

  /** Where a moment lies, from 0 to 1. One that is in no period lies at the edge of the period before. */
  at(moment: number): number {
    const period = this.periods.findLast(({ from }) => from <= moment)
    if (!period) return 0
    const { from, to, left, width } = period
    return left + width * Math.min(1, (moment - from) / (to - from || 1))
  }
}

/** Joins the sorted spans that are no more than `gap` apart. */
function join(spans: [number, number][], gap: number): [number, number][] {
  const joined: [number, number][] = []
  for (const [from, to] of spans) {
    const last = joined.at(-1)
    if (last && from - last[1] <= gap) last[1] = Math.max(last[1], to)
    else joined.push([from, to])
  }
  return joined
}
