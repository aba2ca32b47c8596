import { useLayoutEffect, type ReactNode } from 'react'
import { createRoot } from 'react-dom/client'
import { timed } from './trial.ts'

/** A React root whose components say when they have shown something new. */
export interface ReactPage {
  element: HTMLElement
  render: (node: ReactNode) => void
  /** Counts one for each commit in which `value` is new, and is not `undefined`. */
  useShown: (value: unknown) => void
  /** The milliseconds from the start of `work` until so many have been counted. */
  untilShown: (count: number, work: () => void) => Promise<number>
}

export function createReactPage(): ReactPage {
  // Outside the document, since layout and paint cost all alike and would drown the rest.
  const element = document.createElement('div')
  const root = createRoot(element)
  let left = 0
  let finish: (() => void) | undefined
  return {
    element,
    render: (node) => root.render(node),
    useShown: (value) =>
      useLayoutEffect(() => {
        if (value !== undefined && !--left) finish?.()
      }, [value]),
    untilShown: (count, work) =>
      timed(
        () =>
          new Promise<void>((resolve) => {
            left = count
            finish = resolve
            work()
          }),
      ),
  }
}
