import { Worker } from 'node:worker_threads'
import { createStore } from 'sidesaga'
import { createInlineStore } from 'sidesaga/inline'
import { defineStore, runStore } from 'sidesaga/worker'
import { onTestFinished } from 'vitest'
import { entryUrl } from './build.ts'

/** Collects what `onError` hears, and destroys the store when the test ends. */
function managed(create) {
  const errors = []
  const store = create((error) => errors.push(error))
  onTestFinished(store.destroy)
  return { store, errors }
}

/** A store on the test's thread, delivered at once. `options` are the worker's, plus `page` and `initial`. */
export function inlineStore(actions, { page, initial = {}, ...options } = {}) {
  let handle
  const definition = defineStore(actions, options)
  const queries = (own) => {
    handle = own
    return typeof options.queries === 'function' ? options.queries(own) : (options.queries ?? {})
  }
  const made = managed((onError) =>
    createInlineStore(initial, definition, { onError, ...page, ...(isMap(actions) && { queries }) }),
  )
  return { ...made, handle }
}

const isMap = (actions) =>
  typeof actions === 'function' || Object.getPrototypeOf(actions) === Object.prototype

/** A store behind a real MessageChannel. Its host is on the test's thread, so actions can close over the test. */
export function portStore(actions, { page, initial = {}, ...options } = {}) {
  const { port1, port2 } = new MessageChannel()
  onTestFinished(() => port1.close())
  const handle = runStore(actions, { ...options, endpoint: port2 })
  const made = managed((onError) => createStore(initial, port1, { onError, ...page }))
  return { ...made, handle, pagePort: port1, hostPort: port2 }
}

/** Both of the above, for `describe.each`. */
export const modes = [
  ['over a port', portStore],
  ['inline', inlineStore],
]

/** Starts a real thread that runs `script`, in which every export of `sidesaga/worker` is in scope. */
export function thread(script, options) {
  const source = `Object.assign(globalThis, await import('${entryUrl('worker')}'))\n${script}`
  return new Worker(new URL(`data:text/javascript,${encodeURIComponent(source)}`), options)
}

/** A store on a real thread. */
export function threadStore(script, { page, initial = {}, ...options } = {}) {
  const worker = thread(script, options)
  return { ...managed((onError) => createStore(initial, worker, { onError, ...page })), worker }
}

export const sleep = (ms = 0) => new Promise((resolve) => setTimeout(resolve, ms))

/** What a promise rejects with. Fails if it resolves. */
export const failureOf = (promise) =>
  promise.then(
    (value) => Promise.reject(new Error(`Expected a rejection, but got ${JSON.stringify(value)}`)),
    (error) => error,
  )
