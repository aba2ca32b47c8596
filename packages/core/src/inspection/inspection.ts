import type { Seam } from '../host/seam.ts'
import { currentTask } from '../saga/effect.ts'
import type { Run } from '../saga/run.ts'
import { Queries } from './queries.ts'
import { Reporter } from './reporter.ts'
import { Traces } from './traces.ts'

/** The worker's half of the inspector, an add-on for development builds. Each open panel has a `Reporter`. */
export function inspection(host: Seam): void {
  const traces = new Traces()
  const queries = new Queries()
  const reporters = new Set<Reporter>()
  /** The runs of actions. The others are spawned sagas, and the root saga. */
  const dispatchIds = new WeakMap<Run, number>()
  let lastId = 0

  host.trace(traces)
  host.use(
    {
      watch: (query) => queries.watch(query),
      unwatch: (query) => queries.unwatch(query),
      query: (query) => queries.run(query),
      run(run) {
        if (run.action === '@start') return
        dispatchIds.set(run, ++lastId)
        // Left to the collector, the entries of a flood of dispatches would grow the table for good.
        run.whenSettled(() => dispatchIds.delete(run))
        for (const reporter of reporters) reporter.addDispatch(run, lastId)
      },
      commit(change) {
        // The time that the action has taken so far belongs to this commit.
        if (currentTask?.run.environment === host.sagas) traces.switchFrom(currentTask)
        for (const reporter of reporters) reporter.addCommit(change)
      },
      flush() {
        for (const reporter of reporters) reporter.noteNews()
      },
    },
    'after',
  )

  host.addTool('inspect', ({ page }, port: MessagePort) => {
    // A tab that is leaving still has its last calls run.
    if (page.signal.aborted) return port.close()
    const reporter = new Reporter({ host, traces, queries, dispatchIds }, page, port, () => {
      reporters.delete(reporter)
      traces.listeners.delete(reporter)
    })
    reporters.add(reporter)
    traces.listeners.add(reporter)
    for (const run of host.sagas.runs) {
      const id = dispatchIds.get(run)
      if (id) reporter.addDispatch(run, id, traces.live.get(run.task)?.start)
    }
    return true
  })
}
