import { onTestFinished, vi } from 'vitest'

/** Gives the stores that are made after this a page, which can go out of view, come back and come online. */
export function stubPage() {
  const document = Object.assign(new EventTarget(), { visibilityState: 'visible' })
  const window = new EventTarget()
  Object.assign(document, { defaultView: window })
  vi.stubGlobal('document', document)
  onTestFinished(() => void vi.unstubAllGlobals())

  function turn(visibilityState) {
    Object.assign(document, { visibilityState }).dispatchEvent(new Event('visibilitychange'))
  }
  return {
    hide: () => turn('hidden'),
    show: () => turn('visible'),
    comeOnline: () => window.dispatchEvent(new Event('online')),
  }
}
