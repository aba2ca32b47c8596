import { isEqual } from '../values/equal.ts'

/** React gives up on a loop of layout effects after 50 renders, and the warning must come before that. */
const MOST_IN_A_ROW = 25
/** Renders that are further apart than this are no loop. */
const PAUSE_MS = 200

/** The text of each selector that has been warned of, since many components may share one. */
const warned = /* @__PURE__ */ new Set<string>()

const areFunctions = (value: unknown): boolean => typeof value === 'function'

/** For development. Hears what one `useSelector` gives in each render, and warns if that keeps being a new copy. */
export function createFreshValueCheck(): (selected: unknown, selector: object) => void {
  let last: unknown
  let lastTime = 0
  let inARow = 0
  return (selected, selector) => {
    const time = performance.now()
    if (time - lastTime > PAUSE_MS) inARow = 0
    if (!Object.is(last, selected))
      inARow = isEqual(last, selected, { areAlike: areFunctions }) ? inARow + 1 : 0
    last = selected
    lastTime = time
    if (inARow < MOST_IN_A_ROW) return
    inARow = 0
    const text = Function.prototype.toString.call(selector)
    if (warned.has(text)) return
    warned.add(text)
    console.warn(
      'A selector gives a new but equal value in render after render, so an effect that depends on it and sets ' +
        `state never rests. Pass shallowEqual, or another comparison, as the second argument of useSelector: ${text}`,
    )
  }
}
