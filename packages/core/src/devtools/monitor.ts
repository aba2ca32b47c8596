/* The part of the Redux DevTools extension's interface that sidesaga uses. */

/** What the monitor lists for a commit. It may not have a field `action`: the extension would unwrap that. */
export interface ListedAction {
  type: string
  /** If this page's call made the commit: its arguments, and its id, which all its commits share. */
  args?: unknown[]
  call?: number
  /** Or if an action that such a call started with `callAction` made it: that call. */
  within?: ListedAction
}

export type Command =
  | { type: 'JUMP_TO_STATE'; index: number }
  | { type: 'JUMP_TO_ACTION'; actionId: number }
  | { type: 'COMMIT' | 'RESET' | 'ROLLBACK' | 'TOGGLE_ACTION' | 'REORDER_ACTION' }
  | { type: 'PAUSE_RECORDING'; status: boolean }
  | { type: 'IMPORT_STATE'; nextLiftedState?: unknown }

export type MonitorMessage = { type: 'DISPATCH'; payload: Command } | { type: 'ACTION'; payload: unknown }

export interface Monitor {
  init(state: unknown, status?: { isPaused: boolean }): void
  send(action: ListedAction, state: unknown): void
  subscribe(listener: (message: MonitorMessage) => void): unknown
  unsubscribe(): void
  error(message: string): void
}

interface Extension {
  connect(config: object): Monitor
}

const FEATURES = {
  jump: true,
  dispatch: true,
  pause: true,
  export: true,
  // Unlike `true`, this hands over the whole file.
  import: 'custom',
  // The monitor shows its Jump button only beside Skip. That one is answered with an error.
  skip: true,
  reorder: false,
  lock: false,
  persist: false,
  sync: false,
  test: false,
}

/**
 * Matches no action. It takes the place of the filter in the extension's options, which drops lines without a word,
 * so that the monitor's numbers would stand for other states than the history's.
 */
const NO_ACTION = '(?!)'

/** Gives nothing where the extension is not installed. */
export function connectMonitor(name: string | undefined, maxAge: number): Monitor | undefined {
  const page = typeof window === 'undefined' ? {} : window
  const extension = (page as { __REDUX_DEVTOOLS_EXTENSION__?: Extension }).__REDUX_DEVTOOLS_EXTENSION__
  return extension?.connect({ name, maxAge, features: FEATURES, actionsDenylist: NO_ACTION })
}
