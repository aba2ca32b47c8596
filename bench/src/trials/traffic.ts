import { open as openSync, type SyncSettings } from './sync.ts'
import type { Trial } from './trial.ts'

const encoder = new TextEncoder()

/** A message's size as JSON in UTF-8, plus the bytes of its buffers. */
function sizeOf(message: unknown): number {
  let binary = 0
  const json = JSON.stringify(message, (_key, value: unknown) => {
    if (value instanceof Map || value instanceof Set) return [...value]
    if (!ArrayBuffer.isView(value) && !(value instanceof ArrayBuffer)) return value
    binary += ArrayBuffer.isView(value) ? value.buffer.byteLength : value.byteLength
    return 0
  })
  return encoder.encode(json).length + binary
}

/** Runs a workload as `sync.ts` does, and adds up all that its worker sends for each operation. */
export async function open(settings: SyncSettings): Promise<Trial> {
  let bytes = 0
  let operations = 0
  globalThis.Worker = class extends Worker {
    constructor(url: string | URL, options?: WorkerOptions) {
      super(url, options)
      this.addEventListener('message', ({ data }) => (bytes += sizeOf(data)))
    }
  }
  const trial = await openSync(settings)
  bytes = 0
  return {
    ...trial,
    operate() {
      operations++
      return trial.operate()
    },
    figures: () => ({ bytes: bytes / operations }),
  }
}
