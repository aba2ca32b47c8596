import { useRef, type MouseEvent } from 'react'

/** A click may remove or move its row. This drops the second half of a double click, if another control has slid under it. */
export function useSteadyClicks() {
  const first = useRef<Element>(null)
  return (event: MouseEvent): void => {
    const control = (event.target as Element).closest('button, label, input')
    if (event.detail < 2) first.current = control
    else if (control && control !== first.current && !control.closest('label')) {
      event.preventDefault()
      event.stopPropagation()
    }
  }
}
