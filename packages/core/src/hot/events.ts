/* What the plugin in Vite's server, a worker and a page say to each other, over Vite's own connections. */

/** From a worker, whenever the answer changes: whether it can take an edit. */
export const STATUS = 'sidesaga:status'
export interface Status {
  /** Vite's id of the worker's entry module. */
  entry: string
  /** Why it cannot. */
  obstacle?: string
}

/** From a worker that has loaded an edit and cannot swap it in. The server tells the pages why, and reloads them. */
export const RELOAD = 'sidesaga:reload'

/** From a worker, by way of the server, for the console of each page. That of a SharedWorker is out of sight. */
export const WARNING = 'sidesaga:warning'

/** From a worker in which an edit threw as it loaded. The server shows the error in Vite's overlay. */
export const FAILURE = 'sidesaga:failure'
export interface LoadFailure {
  message: string
  stack: string
}

/** What `RELOAD` and `WARNING` carry. */
export interface Remark {
  text: string
}

/** The part of `import.meta.hot` that is used here. */
export interface HotContext {
  send(event: string, data: Status | Remark | LoadFailure): void
  on(event: 'vite:beforeUpdate', listener: (data: { updates: { type: string }[] }) => void): void
  on(event: string, listener: (data: Remark) => void): void
}
