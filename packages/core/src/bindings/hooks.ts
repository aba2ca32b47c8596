import { DEVELOPMENT } from '../common/development.ts'
import { observeAction } from '../observers/action.ts'
import { observeField } from '../observers/field.ts'
import { Selection, type IsEqual, type Selector, type StateObserver } from '../observers/selection.ts'
import type { Source } from '../observers/source.ts'
import type { Path } from '../values/paths.ts'
import type { BoundAction, Field } from './form-types.ts'
import { useSource, type Framework } from './framework.ts'
import { createFreshValueCheck } from './fresh-values.ts'

/** Follows a part of the state. A component hydrates from the server's state, and then renders the present one. */
export function useObserved<T>(
  framework: Framework,
  source: Source,
  { get, subscribe }: StateObserver<T>,
): T {
  return framework.useSyncExternalStore(subscribe, get, () => get(source.getServerState()))
}

/** Selects from the state, and renders again when the selection is no longer equal. */
export function useSelection<T>(framework: Framework, selector: Selector<T>, isEqual: IsEqual<T>): T {
  const { useMemo } = framework
  const source = useSource(framework)
  const selection = useMemo(() => new Selection<T>(source.store), [source])
  // Each selector has its own observer, because a concurrent render may hold another selector than the screen.
  const observer = useMemo(() => selection.observe(selector, isEqual), [selection, selector, isEqual])
  const selected = useObserved(framework, source, observer)
  if (DEVELOPMENT) useMemo(createFreshValueCheck, [])(selected, selector)
  return selected
}

/** Reads one place in the state, and writes it with `setIn`. */
export function useFieldAt(framework: Framework, path: Path): Field<unknown> {
  const source = useSource(framework)
  // The path is a new array on each render, and its length may change, so it cannot be the list of dependencies.
  const field = framework.useMemo(() => observeField(source.store, path), [source, JSON.stringify(path)])
  return [useObserved(framework, source, field), field.set]
}

/** Binds the dispatch of an action, and follows the component's latest call of it. */
export function useTrackedAction(framework: Framework, name: string): BoundAction<unknown[], unknown> {
  const { store } = useSource(framework)
  const { run, subscribe, get } = framework.useMemo(() => observeAction(store, name), [store, name])
  return [run, framework.useSyncExternalStore(subscribe, get, get)]
}
