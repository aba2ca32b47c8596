import type { AnyApp, Call, Commit } from '../common/app.ts'
import { broadcaster, type Guard } from '../common/broadcast.ts'
import { cancellation, isCancellation } from '../common/errors.ts'
import { ignore } from '../common/functions.ts'
import type { Queue } from '../common/queue.ts'
import { replace } from '../common/replace.ts'
import type { Run } from '../saga/run.ts'
import type { Job } from '../saga/scheduler.ts'
import { isObject } from '../values/kinds.ts'
import { failureOf, type Failure } from './failure.ts'
import type { FunctionsOrFactory } from './options.ts'
import { toUpdate } from './scope.ts'
import type { Seam } from './seam.ts'
import type { Handle } from './types.ts'

type Subscriber = (commit: Commit<unknown>) => void

/** What the handle needs from its host beyond the seam. */
interface Inside {
  /** Where the handle's dispatches wait. */
  ownCalls: Queue<Job>
  getState: () => unknown
  /** Why nothing can run any more, if that is so. */
  refusal: () => unknown
}

/** The worker's own way into its store. */
export function createHandle(host: Seam, { ownCalls, getState, refusal }: Inside): Handle<AnyApp> {
  const { sagas, scheduler } = host
  /** For each `freeze` that is still in force, what lifts it. */
  const resumes: (() => void)[] = []
  const subscribers = new Set<Subscriber>()
  const guarded: Guard = (listener) => {
    try {
      listener()
    } catch (error) {
      host.report({ error })
    }
  }
  const broadcast = broadcaster(subscribers, guarded)
  sagas.listeners.add((action) => broadcast({ state: host.state, action }))
  /** A dispatch starts only if this is still what it was when the dispatch was made. */
  let cancellations = 0
  host.use({ cancelWaitingCalls: () => void cancellations++ })

  function dispatch(name: unknown, ...args: unknown[]): Call<unknown> {
    if (isObject(name)) return dispatch((name as { type?: string }).type, name)
    const action = name as string
    let run: Run | undefined
    let cancel = ignore
    const cancellationsBefore = cancellations
    const call = new Promise((resolve, reject) => {
      function fail(failure: Failure): void {
        const { error } = failure
        const isExpected = isCancellation(error) || error === refusal()
        // With no `onError` to hear it, a failure is a rejection like any other.
        const isHandled = isExpected || host.report({ ...failure, hasCaller: true })
        if (isHandled) void Promise.resolve().then(() => call.catch(ignore))
        reject(error)
      }
      function start(): void {
        try {
          if (refusal()) throw refusal()
          if (cancellations !== cancellationsBefore) throw cancellation(action)
          run = sagas.startAction(action, args, {}, (outcome, ended) => {
            if (outcome.kind === 'value') resolve(outcome.value)
            else fail(failureOf(outcome, ended))
          })
        } catch (error) {
          fail({ error })
        }
      }
      if (refusal()) return start()
      const withdraw = ownCalls.push(start)
      cancel = () => {
        if (run) return run.task.cancel()
        withdraw()
        fail({ error: cancellation(action) })
      }
    })
    scheduler.run()
    return Object.assign(call, { cancel })
  }

  const handle: unknown = {
    context: host.options.context,
    dispatch,
    getState,
    setState(patch: unknown, overwrite?: boolean) {
      const update = toUpdate(overwrite ? replace(patch) : patch, '@setState')
      if (!update) return
      host.commit(update, '@setState')
      scheduler.flush()
    },
    query: (name: string, ...args: unknown[]) => host.query(name, args),
    subscribe(listener: Subscriber) {
      subscribers.add(listener)
      return () => void subscribers.delete(listener)
    },
    registerActions(actions: FunctionsOrFactory) {
      host.addActions(actions)
      return handle
    },
    freeze: () => void resumes.push(host.pause()),
    unfreeze: () => resumes.pop()?.(),
    stop: () => host.stop(),
  }
  return handle as Handle<AnyApp>
}
