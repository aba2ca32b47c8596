import { useLayoutEffect, useRef, useState } from 'preact/hooks'

export const ROW_HEIGHT = 40
/** Rows kept beyond each edge, so that scrolling finds them already there. */
const MARGIN = 20

/** Follows a scrolling element, and gives the window of rows that it needs. */
export function useRowWindow() {
  const scroller = useRef<HTMLDivElement>(null)
  const [start, setStart] = useState(0)
  const [visible, setVisible] = useState(0)

  useLayoutEffect(() => {
    const element = scroller.current!
    const observer = new ResizeObserver(() => setVisible(Math.floor(element.clientHeight / ROW_HEIGHT)))
    observer.observe(element)
    return () => observer.disconnect()
  }, [])

  function onScroll(): void {
    // The window moves in steps, so most scroll events need no new query.
    const step = Math.floor(scroller.current!.scrollTop / ROW_HEIGHT / MARGIN)
    setStart(Math.max(0, step - 1) * MARGIN)
  }

  /** Scrolls just far enough to show a row. */
  function reveal(index: number): void {
    const element = scroller.current!
    const top = index * ROW_HEIGHT
    element.scrollTop = Math.min(top, Math.max(element.scrollTop, top + ROW_HEIGHT - element.clientHeight))
  }

  return { scroller, onScroll, reveal, visible, start, size: visible + 3 * MARGIN }
}

/** How many rows a key moves the cursor by, if it moves it at all. */
export function rowsMovedBy(key: string, page: number): number | undefined {
  return { ArrowUp: -1, ArrowDown: 1, PageUp: -page, PageDown: page, Home: -Infinity, End: Infinity }[key]
}
