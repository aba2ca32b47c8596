import type { AnyApp } from '../common/app.ts'
import { ignore } from '../common/functions.ts'
import type { Store } from '../page/types.ts'
import { toJson } from './json.ts'

let lastEmitter = 0

/** Shows every commit, with its action, in the kuker browser extension. Returns a function that disconnects. */
export function kuker<App extends AnyApp>(store: Store<App>): () => void {
  if (typeof window === 'undefined') return ignore
  const { origin } = window.location
  // An origin such as a file's cannot be spelled out. The slash also means the page's own.
  const target = origin.startsWith('http') ? origin : '/'
  // kuker compares each state with the same emitter's last.
  const emitter = `sidesaga ${++lastEmitter}`
  return store.subscribe(({ state, action }) => {
    const label = action ?? '@initial'
    const time = Date.now()
    window.postMessage(
      { kuker: true, type: label, label, time, state: toJson(state), origin, emitter },
      target,
    )
  })
}
