import { useLayoutEffect, useRef, type FocusEvent, type KeyboardEvent } from 'react'

const controlsIn = (row: Element | null | undefined) => [
  ...(row?.querySelectorAll<HTMLElement>('input, button') ?? []),
]

/** Gives a list's props. The arrow keys move between its rows, and the focus moves on when its row goes. */
export function useRowFocus<List extends HTMLElement>() {
  const ref = useRef<List>(null)
  const last = useRef<{ control: HTMLElement; column: number; neighbours: (Element | null)[] }>(undefined)

  function note(control: HTMLElement): void {
    const row = control.closest('li')
    const neighbours = row ? [row.nextElementSibling, row.previousElementSibling] : []
    last.current = { control, column: controlsIn(row).indexOf(control), neighbours }
  }

  useLayoutEffect(() => {
    if (!last.current) return
    const { control, column, neighbours } = last.current
    if (control === document.activeElement) return note(control)
    last.current = undefined
    if (control.isConnected || document.activeElement !== document.body) return
    const row = neighbours.find((each) => each?.isConnected)
    ;(controlsIn(row)[column] ?? ref.current)?.focus({ preventScroll: true })
  })

  function onKeyDown(event: KeyboardEvent): void {
    const side = ['ArrowDown', 'ArrowUp'].indexOf(event.key)
    if (side < 0 || !last.current?.neighbours.length) return
    event.preventDefault()
    controlsIn(last.current.neighbours[side])[last.current.column]?.focus()
  }

  return { ref, tabIndex: -1, onKeyDown, onFocus: (event: FocusEvent) => note(event.target as HTMLElement) }
}
