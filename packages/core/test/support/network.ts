import { runStore } from 'sidesaga/worker'

/** A stand-in for a shared worker and its ports, in which the test decides when each message arrives. */
export function createNetwork(definition) {
  /** For each direction of each port, the deliveries that are under way, in order. */
  const wires = new Set()
  let worker

  function connect(from, to) {
    const wire = []
    wires.add(wire)
    from.postMessage = (message, transfer) => {
      const data = structuredClone(message, { transfer })
      wire.push(() => to.dispatchEvent(new MessageEvent('message', { data })))
    }
    return wire
  }

  function startWorker() {
    const scope = Object.assign(new EventTarget(), { onconnect: null })
    return { scope, handle: runStore(definition, { endpoint: scope }), wires: [] }
  }

  return {
    get handle() {
      return worker.handle
    },
    get isRunning() {
      return !!worker
    },
    /** What `new SharedWorker()` would give. */
    open() {
      worker ??= startWorker()
      const [port, hostPort] = [new EventTarget(), new EventTarget()]
      worker.wires.push(connect(port, hostPort), connect(hostPort, port))
      worker.scope.dispatchEvent(Object.assign(new Event('connect'), { ports: [hostPort] }))
      return Object.assign(new EventTarget(), { port })
    },
    /** Loses the worker, with every message that is under way. */
    kill() {
      for (const wire of worker.wires) wires.delete(wire)
      void worker.handle.stop()
      worker = undefined
    },
    busyWires: () => [...wires].filter((wire) => wire.length),
  }
}
