import type { Frames } from '../common/frames.ts'
import type { ReadOut } from './read-out.ts'
import type { Moment } from './moment.ts'
import type { WireError } from './wire-error.ts'

/** Rises with every change to this file that the other side could misread. */
export const VERSION = 4

/** What `postMessage` carries. Data without a `sidesaga` field is someone else's traffic. */
export interface Envelope<Message extends unknown[]> {
  sidesaga: number
  /** The connection it belongs to, or 0 for all. A page picks a new number each time it connects. */
  page: number
  /** Counts the host's envelopes to one page, so that the page notices a lost one and can confirm the rest. */
  serial?: number
  /** When a page sent its calls. */
  sentAt?: Moment
  body: Frames<Message>
}

/** A page confirms every so many envelopes. */
export const CONFIRM_EVERY = 16

// From page to host. Calls carry an id, which rises, and get one answer: DONE, ALL_DONE or FAILED.

/** Asks for LISTENING. Either side may be the first to start, and early messages can be lost. */
export const KNOCK = 0
export const HELLO = 1
export const DISPATCH = 2
export const QUERY = 3
export const SET_STATE = 4
/** Gets a VALUE or a FAILED each time the query's outcome changes. */
export const WATCH = 5
/** Ends a dispatch or a watch. */
export const CANCEL = 6
/** Says whether the page wants every commit, or only the latest state. */
export const SUBSCRIBE = 7
export const CONFIRM = 8
/** A call that does nothing. It and its answer reveal whether the message before was lost. */
export const PING = 9
export const ANSWER = 10
export const CLOSE = 11
/** Names the pair of Web Locks by which each side notices the other's death. */
export const LIFELINE = 12
/** Calls one of the host's debugging tools. A production build has none, and answers with nothing. */
export const TOOL = 13
/** The tab is going. Its sagas are cancelled, but the calls that it makes on its way out still run. */
export const LEAVE = 14
/** Stands for a DISPATCH of the same action as the message before, under the next id. */
export const AGAIN = 15
export const SET_IN = 16
/** Asks for the whole state and the value of each feed, because the page has spoiled its own. */
export const RESEND = 17
/** Runs a query over the state that a server rendered, so that the page can hydrate that markup. */
export const QUERY_OVER = 18
/** Carries another message, which had to be read because it could not be cloned. */
export const READ_OUT = 19
/** The page has come online or into view. */
export const REVISIT = 20

/** What a page says of itself when it connects. */
export interface Greeting {
  state: unknown
  /** Whether that came from an earlier worker. */
  resumed: boolean
  hasOnError: boolean
  wantsEveryCommit: boolean
  /** The actions whose dispatches it shows ahead of the worker. */
  predicted?: string[]
}

export type PageMessage =
  | [kind: typeof KNOCK]
  | [kind: typeof RESEND | typeof REVISIT]
  | [kind: typeof CLOSE | typeof LEAVE]
  | [kind: typeof HELLO, greeting: Greeting]
  | CallMessage
  | [kind: typeof AGAIN, ...args: unknown[]]
  | [kind: typeof CANCEL, id: number]
  | [kind: typeof SUBSCRIBE, everyCommit: boolean]
  | [kind: typeof CONFIRM, serial: number]
  | [kind: typeof ANSWER, request: number, value: unknown, error?: WireError]
  | [kind: typeof LIFELINE, lock: string]
  | [kind: typeof READ_OUT, message: ReadOut<PageMessage>]

export type CallMessage =
  | [
      kind: typeof DISPATCH | typeof QUERY | typeof WATCH | typeof TOOL,
      id: number,
      name: string,
      ...args: unknown[],
    ]
  | WriteMessage
  | [kind: typeof QUERY_OVER, id: number, name: string, state: unknown, ...args: unknown[]]
  | [kind: typeof PING, id: number]

/** `needsEcho` says that the page cannot KEEP the value: it does not show it early, or its own may differ from the clone. */
export type WriteMessage =
  | [
      kind: typeof SET_STATE,
      id: number,
      patch: unknown,
      needsEcho: boolean,
      overwrite?: boolean,
      assumed?: Record<string, unknown>,
    ]
  | [kind: typeof SET_IN, id: number, value: unknown, needsEcho: boolean, ...path: (string | number)[]]

// From host to page. Kinds below 20 are the steps of a delta. READY, COMMIT, VALUE and DONE show what those have built.

/** To a page that is connected, this says that a new worker has taken the old one's place. */
export const LISTENING = 20
/** Says that the delta which follows is to the value of a call or a feed. Any other is to the state. */
export const TARGET = 21
export const READY = 22
/** Leaves out the action's name if the last had the same. In development it says how many commits have merged in it. */
export const COMMIT = 23
/**
 * A page's equal watches share one feed, which has the id of the first. This gives the feed's value to the watches that
 * it lists. Without a list, it ends the feed.
 */
export const VALUE = 24
export const DONE = 25
/** With id 0, a failure that has no caller. A repeat says that a watch's last failure still stands beside its new value. */
export const FAILED = 26
export const CALL_PAGE = 27
/** Asks for a PING. */
export const PING_ME = 28
export const CLOSED = 29
/** Says whether the host holds its lock. */
export const LIFELINE_HELD = 30
/** Stands for a DONE without a value for each id in a range. */
export const ALL_DONE = 31
/**
 * Says that these writes of the page were taken. The page applies them to its confirmed state itself, and the delta that
 * follows starts from there. So their values do not cross again, and stay the page's own objects.
 */
export const KEEP = 32
/** Ends the delta that RESEND asked for. */
export const RESENT = 33
/**
 * Says that the values of these watches now lag by only their last so many steps. With none left, `reads` are the top-level
 * keys that their query read, unless that was the whole state.
 */
export const CAUGHT_UP = 38
/** Says, ahead of a commit, that these watches fall one more step behind: their query has yet to start on that commit. */
export const LAGGING = 39
/** Takes back the value or the failure that these watches have had. Their query is waiting for a load. */
export const PENDING = 40

/** Calls that the page shows as pending changes, and that a commit takes the place of. */
export interface EndedCalls {
  done: number[]
  failed: number[]
}

/** The names that a store offers. */
export interface Names {
  actions: string[]
  queries: string[]
}

export type HostMessage =
  | [kind: typeof LISTENING | typeof PING_ME | typeof RESENT]
  | [kind: typeof KEEP, calls: number[]]
  | [kind: typeof LIFELINE_HELD, isHeld: boolean]
  | [kind: typeof TARGET, id: number]
  | [kind: typeof READY, names: Names, msToClose: number]
  | [kind: typeof COMMIT, call: number, action?: string, merged?: number, ended?: EndedCalls]
  | [kind: typeof VALUE, feed: number, watches?: number[]]
  | [kind: typeof LAGGING, watches: number[]]
  | [kind: typeof PENDING, watches: number[]]
  | [kind: typeof CAUGHT_UP, watches: number[], stepsLeft: number, reads?: string[]]
  | [kind: typeof DONE, id: number, value?: unknown]
  | [kind: typeof ALL_DONE, first: number, last: number]
  | [kind: typeof FAILED, id: number, error: WireError, isRepeat?: boolean]
  | [kind: typeof CALL_PAGE, request: number, name: string, ...args: unknown[]]
  | [kind: typeof CLOSED, error?: WireError]

type FieldsOf<Message, Kind> = Message extends [infer Kinds, ...infer Fields]
  ? Kind extends Kinds
    ? Fields
    : never
  : never

/** For some kinds of message, a function whose parameters name its fields. */
export type Readers<Message extends [number, ...unknown[]], Context extends unknown[] = []> = {
  [Kind in Message[0]]?: (...fields: [...Context, ...FieldsOf<Message, Kind>]) => unknown
}

/** Gives a message's fields to the reader of its kind, if there is one, after any `context`. */
export function read<Message extends [number, ...unknown[]], Context extends unknown[]>(
  readers: Readers<Message, Context>,
  message: Message,
  ...context: Context
): void {
  const reader = readers[message[0] as Message[0]] as ((...fields: unknown[]) => unknown) | undefined
  if (context.length) reader?.(...context, ...message.slice(1))
  // This takes the kind for `this`, and so spares a page two copies of every message.
  else reader?.call(...(message as [number, ...unknown[]]))
}
