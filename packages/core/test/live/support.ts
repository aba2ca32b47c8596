import { createStore } from 'sidesaga'
import { runStore } from 'sidesaga/worker'
import { onTestFinished } from 'vitest'

/** Several pages of one store, as under a SharedWorker. Its host is on the test's thread. */
export async function sharedStores(count, actions, options = {}) {
  const scope = Object.assign(new EventTarget(), { onconnect: null })
  const handle = runStore(actions, { ...options, endpoint: scope })
  const errors = []
  const pages = Array.from({ length: count }, () => {
    const { port1, port2 } = new MessageChannel()
    scope.dispatchEvent(Object.assign(new Event('connect'), { ports: [port2] }))
    return createStore({}, port1, { onError: (error) => errors.push(error) })
  })
  onTestFinished(() => {
    for (const page of pages) page.destroy()
    return handle.stop()
  })
  await Promise.all(pages.map((page) => page.ready))
  return { pages, handle, errors }
}
