import type { RefObject } from 'preact'
import { useLayoutEffect, useRef, useState } from 'preact/hooks'
import { ROW_HEIGHT } from '../styles.ts'

/** The part of a long list that is in sight. */
interface RowWindow {
  scroller: RefObject<HTMLDivElement | null>
  first: number
  inSight: number
  onScroll: (event: { currentTarget: HTMLElement }) => void
  /** Scrolls as little as it takes to show a row. */
  reveal: (at: number) => void
}

/** The first row in sight keeps its place while rows come and go above it. One that `mayFollow` stays at the end. */
export function useWindow(keys: unknown[], mayFollow: boolean): RowWindow {
  const scroller = useRef<HTMLDivElement>(null)
  const [height, setHeight] = useState(0)
  const [place, setPlace] = useState({ key: undefined as unknown, at: 0, top: 0, isAtEnd: true })
  const end = Math.max(0, keys.length * ROW_HEIGHT - height)
  const anchorAt = keys.indexOf(place.key)
  const moved = anchorAt < 0 || !place.top ? 0 : (anchorAt - place.at) * ROW_HEIGHT
  const isFollowing = mayFollow && place.isAtEnd
  const top = isFollowing ? end : Math.min(place.top + moved, end)
  const first = Math.floor(top / ROW_HEIGHT)

  function moveTo(to: number): void {
    const at = Math.floor(to / ROW_HEIGHT)
    setPlace({ key: keys[at], at, top: to, isAtEnd: to > end - 2 })
  }

  useLayoutEffect(() => {
    const element = scroller.current!
    // The head takes the room of one row.
    const measure = (): void => setHeight(element.clientHeight - ROW_HEIGHT)
    const observer = new ResizeObserver(measure)
    observer.observe(element)
    measure()
    return () => observer.disconnect()
  }, [])

  // Only a change of the rows moves the scroller. Writing back what the user did would cut a smooth scroll short.
  const drawnTop = useRef(0)
  useLayoutEffect(() => {
    if (top !== drawnTop.current) scroller.current!.scrollTop = top
    drawnTop.current = top
    if (isFollowing && (top !== place.top || keys[first] !== place.key)) moveTo(top)
  })

  return {
    scroller,
    first,
    inSight: Math.max(1, Math.floor(height / ROW_HEIGHT)),
    onScroll({ currentTarget: { scrollTop } }) {
      if (Math.abs(scrollTop - drawnTop.current) < 1) return
      drawnTop.current = scrollTop
      moveTo(scrollTop)
    },
    reveal(at) {
      moveTo(Math.min(at * ROW_HEIGHT, Math.max(top, (at + 1) * ROW_HEIGHT - height)))
    },
  }
}
