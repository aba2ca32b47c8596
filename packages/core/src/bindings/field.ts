import { childOf, type Path } from '../common/set-in.ts'
import type { Framework } from './framework.ts'
import { useSelection, useSource } from './hooks.ts'
import type { Field } from './form-types.ts'

/** Reads one place in the state, and writes it with `setIn`. */
export function useFieldAt(framework: Framework, path: Path): Field<unknown> {
  const [useMemo] = framework
  const source = useSource(framework)
  const [store] = source
  // The path is a new array on each render, and its length may change, so it cannot be the list of dependencies.
  const place = JSON.stringify(path)
  const value = useSelection(framework, source, (state) => path.reduce(childOf, state), Object.is, [place])
  const set = useMemo(() => (next: unknown) => store.setIn(path, next), [store, place])
  return [value, set]
}
