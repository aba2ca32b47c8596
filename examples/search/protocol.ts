/** The conditions that the API can play, each with its label. */
export const networks = {
  good: 'Good',
  slow: 'Slow: answers in 2 s',
  flaky: 'Flaky: 2 requests in 3 fail',
  down: 'Down: every request fails',
  silent: 'Silent: never answers',
}

export type Network = keyof typeof networks

export const isNetwork = (name: string): name is Network => Object.hasOwn(networks, name)

export interface Country {
  code: string
  name: string
}

/** One request, as the server saw it. */
export interface LogEntry {
  id: number
  text: string
  outcome: 'waiting' | 'answered' | 'failed' | 'aborted'
}
