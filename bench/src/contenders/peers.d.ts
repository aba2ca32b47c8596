// worker-store and stockroom ship no types. These cover what the benchmark uses.

declare module 'worker-store' {
  export function createStore<State>(
    state: State,
    worker: Worker,
  ): {
    dispatch(action: string, ...args: unknown[]): void
    subscribe(listener: (message: { state: State; action: string | null }) => void): void
  }
}

declare module 'worker-store/worker' {
  export function runStore(actions: object): void
  export function put(patch: object): unknown
}

declare module 'stockroom' {
  export default function createStore<State>(worker: Worker): {
    action(name: string): (...args: unknown[]) => void
    subscribe(listener: (state: State) => void): void
  }
}

declare module 'stockroom/worker' {
  export default function createStore<State>(state: State): {
    getState(): State
    setState(patch: Partial<State>): void
    registerActions(actions: object): void
  }
}
