import type { Seam } from '../host/seam.ts'
import { bodyIn, type Callable } from '../saga/callable.ts'
import { CANCELLED, error, type Outcome } from '../saga/outcome.ts'
import { TaskTree } from '../saga/task-tree.ts'
import { startTimer } from '../saga/timer.ts'
import type { Entry } from './format.ts'
import type { Code, Step } from './replay.ts'

const TIMEOUT_MS = 60_000

/** Makes one try of a step, as a run of its own. It waits for no cleanup once its time is up or `interrupt` has aborted. */
export function tryStep(
  host: Seam,
  code: Code,
  entry: Entry,
  step: Step,
  interrupt: AbortSignal,
): Promise<Outcome> {
  const { timeout = TIMEOUT_MS } = code.options

  function start(resolve: (outcome: Outcome) => void): void {
    if (interrupt.aborted) return resolve(CANCELLED)
    const run = new TaskTree(host.sagas, entry.action, code.scope, {}, step.name)
    const { task } = run
    const controller = (task.abortController = new AbortController())
    run.args = entry.args

    function end(outcome: Outcome): void {
      stopTimer()
      interrupt.removeEventListener('abort', onInterrupt)
      resolve(outcome)
    }
    function cutShort(outcome: Outcome): void {
      host.scheduler.later(() => {
        controller.abort(outcome.value)
        task.cancel()
        end(outcome)
      })
    }
    const onInterrupt = (): void => cutShort(CANCELLED)
    const onTimeout = (): void => {
      const message = `The step "${step.name}" of "${entry.action}" took longer than its timeout of ${timeout} ms.`
      cutShort(error(Object.assign(new Error(message), { name: 'TimeoutError' })))
    }
    const stopTimer = startTimer(timeout, onTimeout)
    interrupt.addEventListener('abort', onInterrupt)
    run.whenSettled(() => end(task.outcome as Outcome))

    // Escaped, so that it can be the value of a header.
    const key = `${entry.id}:${encodeURI(step.label)}`
    task.start(bodyIn(task, step.fn as Callable, [{ key, signal: controller.signal }]))
  }
  return new Promise((resolve) => host.scheduler.later(() => start(resolve)))
}
