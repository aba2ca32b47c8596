import type { ActionArgs, ActionName, AnyApp, StateOf } from '../common/app.ts'
import { isFunction } from '../common/functions.ts'
import type { Replacement } from '../common/replace.ts'
import { isPlainObject, isPlainPrimitive } from '../values/kinds.ts'
import { asSent } from './as-sent.ts'
import type { Change, Reconciler } from './mirror.ts'
import { giveWay } from './overtaking.ts'
import { Prediction } from './prediction.ts'
import { reuse } from './reuse.ts'

type Patch<State> = Partial<State> | Replacement<State> | null | undefined | false | void

/** Without the worker's type, a prediction is typed as a method, whose parameters may have any annotation. */
type UntypedPrediction<State> = {
  method(state: State, ...args: unknown[]): unknown
}['method']

/** For some of a store's actions, a pure function from the page's whole state and the arguments to a patch. */
export type PredictionMap<App extends AnyApp> = {
  [Name in ActionName<App>]?: string extends Name
    ? UntypedPrediction<StateOf<App>>
    : (state: StateOf<App>, ...args: ActionArgs<App, Name>) => Patch<StateOf<App>>
}

/** What `predictions` makes, for the option `optimistic`. */
export interface Predictions<App extends AnyApp = AnyApp> {
  /** Exists only for the type checker. */
  readonly '~app'?: App
  /** @internal The names of the actions. */
  predicted: string[]
  /** @internal The pending change for a dispatch, if it has one. */
  predict(name: string, args: unknown[], report: (error: unknown) => void): Change | undefined
  /** @internal What the mirror needs once it shows predictions. */
  reconciler: Reconciler
}

type Predict = (state: unknown, ...args: unknown[]) => unknown

/**
 * Says what some actions will do, so that the page shows it as soon as they are dispatched. A prediction lies over the
 * worker's state until its dispatch settles. It is never sent or stored.
 *
 * @example createStore<App>(initial, worker, { optimistic: predictions({ rate: (_state, stars) => ({ stars }) }) })
 */
export function predictions<App extends AnyApp = AnyApp>(map: NoInfer<PredictionMap<App>>): Predictions<App>
export function predictions(map: unknown): Predictions {
  const byName = new Map(Object.entries(Object(map) as Record<string, Predict>))
  const wrong = [...byName.keys()].find((name) => !isFunction(byName.get(name)))
  if (wrong !== undefined || !isPlainObject(map)) {
    const fault = wrong === undefined ? 'no object' : `no function for "${wrong}"`
    throw new TypeError(
      `predictions was given ${fault}. Write predictions({ name: (state, ...args) => patch }).`,
    )
  }
  return {
    predicted: [...byName.keys()],
    predict(name, args, report) {
      const predict = byName.get(name)
      const copy = predict && (args.every(isPlainPrimitive) ? args : asSent(args))
      return copy && new Prediction(name, (state) => predict(state, ...copy), report)
    },
    reconciler: { reuse, giveWay },
  }
}
