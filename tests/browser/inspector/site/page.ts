import { inspector } from '@sidesaga/inspector'
import { createStore, supervise } from 'sidesaga'
import type { App } from './worker.ts'

function connect() {
  const start = () =>
    location.search === '?shared'
      ? new SharedWorker(new URL('./worker.ts', import.meta.url), { type: 'module' })
      : new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' })
  return createStore<App>({}, supervise(start), { onError() {} })
}

window.kit = { store: connect(), connect, inspector }
document.querySelector('button')!.onclick = () => inspector(kit.store)

declare global {
  var kit: { store: ReturnType<typeof connect>; connect: typeof connect; inspector: typeof inspector }
}
