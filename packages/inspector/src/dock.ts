import { followScheme } from './scheme.ts'
import { styles } from './styles.ts'

const LEAST_HEIGHT = 120

/** A panel's place at the bottom of the page. Its shadow root keeps styles and keys apart from the page's. */
export interface Dock {
  readonly root: ShadowRoot
  readonly height: number
  resize(height: number): void
  /** Moves the focus into the panel. `close` gives it back. */
  focus(): void
  close(): void
}

/** The panels of several stores stand side by side. */
const docks = /* @__PURE__ */ new Set<HTMLElement>()

function shareWidth(): void {
  for (const [place, { style }] of [...docks].entries()) {
    style.setProperty('--sidesaga-left', `${(100 * place) / docks.size}%`)
    style.setProperty('--sidesaga-width', `${100 / docks.size}%`)
  }
}

export function openDock(): Dock {
  const element = document.createElement('sidesaga-inspector')
  const root = element.attachShadow({ mode: 'open' })
  const parent = document.body ?? document.documentElement
  const closing = new AbortController()
  let height = 0
  let opener: Element | null = null

  // Unlike a <style> element, this passes a strict Content-Security-Policy.
  const sheet = new CSSStyleSheet()
  sheet.replaceSync(styles)
  root.adoptedStyleSheets = [sheet]

  // As a block, the element lets the page scroll clear of the panel. In a flex or grid it would move its siblings.
  element.toggleAttribute('block', getComputedStyle(parent).display === 'block')
  for (const type of ['keydown', 'keyup']) element.addEventListener(type, (event) => event.stopPropagation())
  followScheme((scheme) => element.style.setProperty('--sidesaga-scheme', scheme), closing.signal)

  const dock: Dock = {
    root,
    get height() {
      return height
    },
    resize(wanted) {
      height = Math.round(Math.max(LEAST_HEIGHT, Math.min(wanted, innerHeight)))
      element.style.setProperty('--sidesaga-height', `${height}px`)
    },
    focus() {
      if (document.activeElement !== element) opener = document.activeElement
      root.querySelector<HTMLElement>('[role=tab][aria-selected=true]')?.focus()
    },
    close() {
      if (document.activeElement === element && opener instanceof HTMLElement) opener.focus()
      closing.abort()
      element.remove()
      docks.delete(element)
      shareWidth()
    },
  }
  dock.resize(0.4 * innerHeight)
  docks.add(element)
  shareWidth()
  parent.append(element)
  return dock
}
