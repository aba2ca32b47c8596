import type { AnyApp, Call, Commit } from '../common/app.ts'
import { broadcaster } from '../common/broadcast.ts'
import { cancellation, isCancellation } from '../common/errors.ts'
import { replace } from '../common/replace.ts'
import { ignore, isObject } from '../common/values.ts'
import { toWire, type WireError } from '../protocol/wire-error.ts'
import type { Run } from '../saga/run.ts'
import type { Host } from './host.ts'
import { stop } from './lifecycle.ts'
import type { FunctionsOrFactory } from './options.ts'
import { rootScope } from './state.ts'
import type { Handle } from './types.ts'

/** The worker's own way into its store. */
export function createHandle(host: Host): Handle<AnyApp> {
  const { state, inbox, scheduler } = host
  const subscribers = new Set<(commit: Commit<unknown>) => void>()
  const broadcast = broadcaster(subscribers, (listener, commit) =>
    host.guard(() => listener(commit as never)),
  )
  host.onCommit(({ action }) => broadcast({ state: state.value, action }))

  function dispatch(name: unknown, ...args: unknown[]): Call<unknown> {
    if (isObject(name)) return dispatch((name as { type?: string }).type, name)
    let run: Run | undefined
    let cancel = ignore
    const call = new Promise((resolve, reject) => {
      const fail = (error: unknown, wire: WireError = toWire(error)): void => {
        const listeners = [...host.pages.connections].filter((page) => page.hasOnError)
        const isFailure = !isCancellation(error) && error !== host.refusal
        if (isFailure) for (const page of listeners) page.report(wire)
        // With no `onError` to hear it, this is a rejection like any other.
        if (listeners.length || !isFailure) void Promise.resolve().then(() => call.catch(ignore))
        reject(error)
      }
      const start = (): void => {
        try {
          if (host.refusal) throw host.refusal
          const started = (run = host.startAction(name as string, args, {}, (outcome) => {
            if (outcome.kind === 'value') resolve(outcome.value)
            else fail(host.errorOf(outcome, started), host.describe(outcome, started))
          }))
        } catch (error) {
          fail(error)
        }
      }
      if (host.refusal) return start()
      const withdraw = inbox.own.push(start)
      cancel = () => (run ? run.task.cancel() : (withdraw(), fail(cancellation(name as string))))
    })
    scheduler.run()
    return Object.assign(call, { cancel })
  }

  const handle = {
    context: host.context,
    dispatch,
    getState: () => host.getState(),
    setState(patch: unknown, overwrite?: boolean) {
      const update = rootScope.write(undefined, overwrite ? replace(patch) : patch, '@setState')
      if (!update) return
      if (host.early) host.early.updates.push(update)
      else state.commit(update, '@setState')
      scheduler.flush()
    },
    query: (name: string, ...args: unknown[]) => host.query(name, args),
    subscribe(listener: (commit: Commit<unknown>) => void) {
      subscribers.add(listener)
      return () => void subscribers.delete(listener)
    },
    registerActions(actions: FunctionsOrFactory) {
      host.register(host.actions, actions)
      return handle
    },
    freeze: () => void inbox.locks++,
    unfreeze() {
      if (inbox.locks) inbox.locks--
      scheduler.run()
    },
    stop: () => stop(host),
  }
  return handle as unknown as Handle<AnyApp>
}
