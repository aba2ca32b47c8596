import type { Signature } from '../common/app.ts'

/** What is needed of a Redux store. Any version of Redux fits, and so does anything of the same shape. */
export interface ReduxStore<State = unknown> {
  getState(): State
  dispatch(action: never): unknown
  subscribe(listener: () => void): () => void
}

/** Makes an action object or a thunk. */
export type Creator = (...args: never[]) => unknown

/** Only an index signature of `any` admits an action whose type is an interface. */
// oxlint-disable-next-line typescript/no-explicit-any
type PlainAction = { type: string; [field: string]: any }

/** Redux actions are not declared, so every `type` compiles. */
export type PlainActions = Record<string, { args: [action: PlainAction]; result: unknown }>

type Settled<Result> = Result extends { unwrap(): infer Unwrapped } ? Awaited<Unwrapped> : Awaited<Result>

type ResultOf<Created> = Created extends (...args: never) => infer Result ? Settled<Result> : undefined

/** The arguments and results of the thunks or action creators that are registered by name. */
export type CreatorSignatures<Creators> = {
  [Name in keyof Creators]: Creators[Name] extends (...args: infer Args) => infer Created
    ? { args: Args; result: ResultOf<Created> }
    : Signature
}
