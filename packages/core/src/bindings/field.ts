import { childOf, type Path } from '../values/paths.ts'
import type { Framework } from './framework.ts'
import { useSelection, useSource } from './hooks.ts'
import type { Field } from './form-types.ts'

type Box = [unknown] | undefined

const holdSame = (a: Box, b: Box): boolean => Object.is(a?.[0], b?.[0])

/** Reads one place in the state, and writes it with `setIn`. */
export function useFieldAt(framework: Framework, path: Path): Field<unknown> {
  const [useMemo] = framework
  const source = useSource(framework)
  const [store] = source
  // The path is a new array on each render, and its length may change, so it cannot be the list of dependencies.
  const place = JSON.stringify(path)
  // While a query lags, a selection that turns `undefined` keeps its last value. That suits a field whose row is gone,
  // and not one that has just been emptied, so the value is selected in a box.
  const select = (state: unknown): Box => {
    const parent = path.slice(0, -1).reduce(childOf, state)
    return parent === undefined ? undefined : [path.slice(-1).reduce(childOf, parent)]
  }
  const value = useSelection(framework, source, select, holdSame, [place])?.[0]
  const set = useMemo(() => (next: unknown) => store.setIn(path, next), [store, place])
  return [value, set]
}
