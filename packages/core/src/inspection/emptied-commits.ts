import { warnOfEmptied } from '../common/emptied.ts'
import type { Seam } from '../host/seam.ts'

/** An add-on for development builds, which warns of a commit that shows pages an instance as `{}`. */
export function warnOfEmptiedCommits(host: Seam): void {
  host.use(
    {
      commit({ action, patch, state, shown, delta }) {
        const { view } = host.options
        const subject = `Action "${action}" put`
        // Where the state changes in place, what is shown is a clone already.
        if (host.changesInPlace) warnOfEmptied(view ? view(state) : (patch ?? state), subject)
        else warnOfEmptied(shown, subject, delta.pieces)
      },
    },
    'after',
  )
}
