import { DEVELOPMENT } from '../common/development.ts'
import { warnOfEmptied } from '../common/emptied.ts'
import { pack, type Frames } from '../common/frames.ts'
import { inspect } from '../common/inspect.ts'
import { AGAIN, DISPATCH, READ_OUT, type PageMessage } from '../protocol/messages.ts'
import { isFormData, readOut } from '../protocol/read-out.ts'
import { capture, explainFault, isCloneError, takeMarks } from '../protocol/transfer.ts'

/** The user's values in a message. */
export interface UserData {
  value: unknown
  /** Begins the sentence of an error about a fault in them. */
  subject: string
  /** What `isPlainData` said, if it was asked. */
  isPlain?: boolean
  /** Hears, before the message leaves, that they cannot be cloned, and cross as what can be read of them. */
  onReadOut?: () => void
}

/** Sends the page's messages in order, in as few envelopes as it can. */
export interface Sender {
  /** Sends a message with the next batch. */
  send: (message: PageMessage) => void
  /** Sends a message that holds the user's values, as those are now. Throws if they cannot cross. */
  sendData: (message: PageMessage, data: UserData) => void
  /** Posts the batch, if the worker takes calls. */
  flush: () => void
  /** Drops the batch. */
  clear: () => void
}

interface SenderOptions {
  isReady: () => boolean
  post: (body: Frames<PageMessage>, buffers: Transferable[]) => void
  /** Otherwise a batch leaves at the end of the microtask. */
  postsAtOnce?: boolean
}

export function createSender({ isReady, post, postsAtOnce }: SenderOptions): Sender {
  /** The messages that will leave together, the buffers that move with them, and the last of them. */
  const batch: Frames<PageMessage> = []
  const moved: Transferable[] = []
  let last: PageMessage

  function flush(): void {
    if (batch.length && isReady()) post(batch.splice(0), moved.splice(0))
  }

  function send(message: PageMessage): void {
    if (!batch.length && !postsAtOnce) void Promise.resolve().then(flush)
    pack(batch, batch.length && repeats(last, message) ? [AGAIN, ...message.slice(3)] : message)
    last = message
    if (postsAtOnce) flush()
  }

  /** Has a message cloned now: by posting it, or else to post later. */
  function sendClone(message: PageMessage, buffers: Transferable[]): void {
    if (isReady()) {
      const body: Frames<PageMessage> = []
      pack(body, message)
      return post(body, buffers)
    }
    const captured = capture(message, buffers)
    moved.push(...captured.buffers)
    send(captured.message)
  }

  function sendData(message: PageMessage, { value, subject, isPlain, onReadOut }: UserData): void {
    const objects = isPlain ? [] : [...inspect(value, subject)]
    const buffers = takeMarks(objects)
    flush()
    // Node clones a FormData as `{}`. Only a clone that fails can tell a Proxy from the data that it stands for.
    if (!objects.some(isFormData)) {
      try {
        if (DEVELOPMENT && !isPlain) warnOfEmptied(value, subject)
        return sendClone(message, buffers)
      } catch (error) {
        if (!isCloneError(error)) throw error
      }
    }
    onReadOut?.()
    try {
      sendClone([READ_OUT, readOut(message)], buffers)
    } catch (error) {
      throw explainFault(error, readOut(value).copy, subject)
    }
  }

  return { send, sendData, flush, clear: () => void (batch.length = moved.length = 0) }
}

/** Whether `next` dispatches the same name under the next id. It indexes, as destructuring is slow in a fresh page. */
const repeats = (last: PageMessage, next: PageMessage): boolean =>
  last[0] === DISPATCH && next[0] === DISPATCH && next[1] === last[1] + 1 && next[2] === last[2]
