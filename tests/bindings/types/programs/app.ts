import { defineStore } from 'sidesaga/worker'

export interface State {
  count: number
  names: string[]
}

export const app = defineStore(
  {
    increment: (state) => ({ count: state.count + 1 }),
    add: (state, amount: number) => ({ count: state.count + amount }),
  },
  {
    state: { count: 0, names: [] } as State,
    queries: { find: (state, text: string) => state.names.filter((name) => name.includes(text)) },
  },
)

export type App = typeof app

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false

/** `is<T>()(value)` compiles only if the value's type is exactly `T`, which rules out `any`. */
export declare function is<Expected>(): <Actual>(
  value: Actual,
  ...proof: Same<Actual, Expected> extends true ? [] : [never]
) => void
