import type { ActionArgs, ActionName, ActionResult, AnyApp, Call, StateOf } from '../common/app.ts'
import type { ActionState } from '../observers/action.ts'
import type { PathIn, ReadAt, ValueAt } from '../page/path-types.ts'
import type { Path } from '../values/paths.ts'

/** What `useField` gives. `set` is the same function for as long as the path is the same. */
export type Field<Value, Written = Value> = [value: Value, set: (value: Written) => Promise<void>]

/** What `useAction` gives. `run` is the same function on every render. */
export type BoundAction<Args extends unknown[], Result> = [
  run: (...args: Args) => Call<Result>,
  state: ActionState<Result>,
]

/** The hooks for inputs and buttons, typed for one store. */
export interface FormHooks<App extends AnyApp> {
  useField: <const Segments extends Path>(
    ...path: PathIn<StateOf<App>, Segments>
  ) => Field<ReadAt<StateOf<App>, Segments>, ValueAt<StateOf<App>, Segments>>
  useAction: <Name extends ActionName<App>>(
    name: Name,
  ) => BoundAction<ActionArgs<App, Name>, ActionResult<App, Name>>
}
