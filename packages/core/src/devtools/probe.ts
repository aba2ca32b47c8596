import { now, type Command, type Report, type StateWish } from '../inspection/report.ts'
import { internals, type Internals } from '../page/internals.ts'
import type { MeterListener, Timing } from '../page/meter.ts'
import { DISPATCH, TOOL, type CallMessage } from '../protocol/messages.ts'
import { transfer } from '../protocol/transfer.ts'

/** So many of the page's calls have their time of sending kept, for the reports that will tell of them. */
const MOST_SENT = 5000

/** Hears what a probe finds out. */
export interface ProbeListener {
  /** A worker has agreed to report. After a restart this comes again, and ids and numbers start anew. */
  opened(): void
  /** The worker is a production build, and reports nothing. */
  refused(): void
  reported(report: Report): void
  timing(timing: Timing): void
}

/** A line to the worker's half of the inspector. */
export interface Probe {
  /** The present moment, on the clock of the reports. */
  now(): number
  cancel(dispatch: number): void
  /** Has the state reported, with the lines of these ids open, and only what has `filter` in it. Without any, that ends. */
  showState(open: string[] | undefined, filter?: string): void
  /** Asks whether the worker's thread is free, and gives how long the oldest such question has gone unanswered. */
  busyMs(): number
  close(): void
}

/** The page's half of the inspector, without its panel. It makes the worker report until it is closed. */
export function openProbe(store: object, listener: ProbeListener): Probe {
  const calls = callsOf(store)
  /** A ring: a call's place in it follows from its id. */
  const sent: { call: number; at: number }[] = []
  let port: MessagePort | undefined
  let isAnswered = false
  let wish: StateWish | undefined
  let pingedAt: number | undefined

  const send = (command: Command): void => port?.postMessage(command)

  function tap([kind, call]: CallMessage): void {
    if (kind === DISPATCH) sent[call % MOST_SENT] = { call, at: now() }
  }

  function receive(report: Report | 'pong'): void {
    pingedAt = undefined
    if (calls.refusal) return hangUp()
    if (report === 'pong') return
    for (const dispatch of report.dispatches) {
      const entry = sent[(dispatch.call ?? 0) % MOST_SENT]
      if (entry && entry.call === dispatch.call) dispatch.sent = entry.at
    }
    listener.reported(report)
    send({ type: 'next' })
  }

  function hangUp(): void {
    send({ type: 'close' })
    if (port) port.onmessage = null
    port?.close()
    port = pingedAt = undefined
  }

  function open(): void {
    hangUp()
    if (calls.refusal) return
    const { port1, port2 } = new MessageChannel()
    port = port1
    isAnswered = false
    function resolve(agrees: unknown): void {
      if (port !== port1) return
      isAnswered = true
      if (!agrees) return listener.refused()
      listener.opened()
      port1.onmessage = ({ data }: MessageEvent<Report | 'pong'>) => receive(data)
    }
    if (wish) send({ type: 'show state', wish })
    calls.send([TOOL, 0, 'inspect', transfer(port2, [port2])], { resolve, reject: () => (isAnswered = true) })
  }

  const meterListener: MeterListener = {
    timing: (timing) => listener.timing(timing),
    connected() {
      // A call that is still waiting goes to the new connection by itself.
      if (isAnswered) open()
    },
  }
  calls.taps.add(tap)
  calls.meter?.listeners.add(meterListener)
  open()

  return {
    now,
    cancel: (dispatch) => send({ type: 'cancel', dispatch }),
    showState(lines, filter) {
      wish = lines && { open: lines, filter: filter?.toLowerCase() }
      send({ type: 'show state', wish })
    },
    busyMs() {
      // A production build has refused the line, and answers nothing on it.
      if (!port || (isAnswered && !port.onmessage)) return 0
      if (pingedAt === undefined) send({ type: 'ping' })
      pingedAt ??= now()
      return now() - pingedAt
    },
    close() {
      calls.taps.delete(tap)
      calls.meter?.listeners.delete(meterListener)
      hangUp()
    },
  }
}

function callsOf(store: unknown): Internals['calls'] {
  const found: Internals | undefined = internals(Object(store) as object)
  if (found) return found.calls
  throw new TypeError(
    'inspector() needs a store. Give it what createStore() or createInlineStore() returned.',
  )
}
