// Counts what is alive in the worker. No test edits this module, so it outlasts every swap.
export const census = { roots: 0, mostRoots: 0, heard: 0 }
export const intervals = new Set()
/** Sets the app’s intervals apart from those of Vite. */
export const TICK_MS = 777

const { setInterval, clearInterval } = globalThis
globalThis.setInterval = (...args) => {
  const interval = setInterval(...args)
  if (args[1] === TICK_MS) intervals.add(interval)
  return interval
}
globalThis.clearInterval = (interval) => {
  intervals.delete(interval)
  clearInterval(interval)
}

/** A worker that Vite cannot reach yet is reloaded by an edit. */
export const connected = new Promise((resolve) => import.meta.hot.on('vite:ws:connect', () => resolve()))
