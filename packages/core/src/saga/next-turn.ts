let waiting: (() => void)[] = []
let channels: MessageChannel[] | undefined

/**
 * Calls back in a later turn of the event loop, after messages that have arrived by now. A microtask lets no message
 * in, and a timer can take 4 ms. Two channels alternate, since Node keeps reading one port while it has messages.
 */
export function nextTurn(callback: () => void): void {
  if (waiting.push(callback) > 1) return
  channels ??= [new MessageChannel(), new MessageChannel()]
  const [{ port1, port2 }] = channels.reverse()
  port1.onmessage = () => {
    // Without a listener, the port does not keep a Node process alive.
    port1.onmessage = null
    const due = waiting
    waiting = []
    for (const run of due) run()
  }
  port2.postMessage(0)
}
