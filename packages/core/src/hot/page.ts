// The plugin adds this to each module that starts a worker. It prints what the workers have to say.
import { RELOAD, WARNING, type HotContext } from './events.ts'

// Vite looks for the words `import.meta.hot`.
const hot = (import.meta as { hot?: HotContext }).hot
const warn = (text: string): void => console.warn(`[sidesaga] ${text}`)

/** A reload clears the console, so its reason is printed afterwards. */
function explainReloads(storage: Storage): void {
  const reason = storage.getItem(RELOAD)
  storage.removeItem(RELOAD)
  if (reason) warn(reason)
  hot?.on(RELOAD, ({ text }) => storage.setItem(RELOAD, text))
}

// A worker may start workers too.
if ('document' in globalThis) {
  hot?.on(WARNING, ({ text }) => warn(text))
  try {
    explainReloads(sessionStorage)
  } catch {
    // A sandboxed frame has no storage.
    hot?.on(RELOAD, ({ text }) => warn(text))
  }
}
