import { useFieldAt, useTrackedAction, type BoundAction, type Field } from 'sidesaga/bindings'
import { framework } from './framework.ts'

/** The value at a path in the state, and a function that sets it with `setIn`: what a controlled input needs. */
export function useField<Value = unknown>(...path: (string | number)[]): Field<Value> {
  return useFieldAt(framework, path) as Field<Value>
}

/** A function that dispatches an action, and how this component's latest call of it stands. */
export function useAction<Result = unknown>(name: string): BoundAction<unknown[], Result> {
  return useTrackedAction(framework, name) as BoundAction<unknown[], Result>
}
