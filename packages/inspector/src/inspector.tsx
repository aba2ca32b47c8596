import { render } from 'preact'
import { openProbe } from 'sidesaga/bindings'
import { openDock } from './dock.ts'
import { History } from './history.ts'
import { Panel } from './Panel.tsx'

/** How often the panel is drawn while something in it counts up. */
const TICK_MS = 200
/** A worker that has not answered for so long is said to be busy. */
const BUSY_MS = 500

const panels = /* @__PURE__ */ new WeakMap<object, { focus(): void; remove: () => void }>()

/**
 * Opens a panel at the bottom of the page that shows a store's dispatches, sagas, commits, state and live queries.
 * Returns a function that removes it. A store has one panel at most. Where there is no document, this does nothing.
 *
 * @example if (import.meta.env.DEV) inspector(store)
 */
export function inspector(store: { readonly status: string }): () => void {
  if (typeof document === 'undefined') return () => {}
  const panel = panels.get(store) ?? openPanel(store)
  panels.set(store, panel)
  // A panel that opens with the page leaves the focus where it is.
  if (navigator.userActivation?.isActive) panel.focus()
  return panel.remove
}

function openPanel(store: { readonly status: string }): { focus(): void; remove: () => void } {
  let { status } = store
  let frame = 0
  let isOpen = true
  const history = new History(drawSoon)
  const probe = openProbe(store, history)
  const dock = openDock()
  const ticker = setInterval(tick, TICK_MS)

  function draw(): void {
    frame = 0
    render(<Panel history={history} probe={probe} status={status} dock={dock} onClose={remove} />, dock.root)
  }

  function drawSoon(): void {
    if (isOpen) frame ||= requestAnimationFrame(draw)
  }

  function tick(): void {
    // An inline store is busy only while the page is, which then draws nothing.
    const silentMs = status === 'ready' && !history.isInline ? probe.busyMs() : 0
    if (history.busyMs || silentMs > BUSY_MS || history.tasks.some((task) => !task.ending)) drawSoon()
    history.busyMs = silentMs > BUSY_MS ? silentMs : 0
    if (status === store.status) return
    status = store.status
    if (status !== 'ready') history.lose()
    drawSoon()
  }

  function remove(): void {
    if (!isOpen) return
    isOpen = false
    panels.delete(store)
    clearInterval(ticker)
    cancelAnimationFrame(frame)
    dock.close()
    render(null, dock.root)
    probe.close()
  }

  draw()
  return { focus: () => dock.focus(), remove }
}
