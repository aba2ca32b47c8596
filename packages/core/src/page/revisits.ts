import { listen } from '../protocol/endpoint.ts'

/** Calls back whenever the page comes online or into view, until `signal` aborts. A worker can tell neither by itself. */
export function listenForRevisits(signal: AbortSignal, onRevisit: () => void): void {
  const page = globalThis.document as Document | undefined
  if (!page?.defaultView) return
  listen(page.defaultView, 'online', signal, onRevisit)
  listen(page, 'visibilitychange', signal, () => page.visibilityState === 'visible' && onRevisit())
}
