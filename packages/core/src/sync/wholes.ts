import { storeError } from '../common/errors.ts'
import { MAX_DEPTH } from '../common/inspect.ts'
import { isObject, typeOf } from '../common/values.ts'
import { contentsOf, listProperties } from './contents.ts'
import { DEEPEST_COMPARED } from './equal.ts'
import { weighPrimitive } from './leaves.ts'
import { OBJECT } from './steps.ts'

/** A lighter graph may cross again with each piece that refers to it. This is about 32 kB of a buffer. */
const HEAVIEST_REPEATED = 60
const BYTES_PER_WEIGHT = 512

/** All that one value led to. */
interface Graph {
  weight: number
}

/**
 * Weighs and checks the values that only a structured clone can copy: cycles, class instances, views of a buffer,
 * and what lies very deep. Each object among them counts once, however many paths lead to it.
 */
export class Wholes {
  /** Whether two of the values have a heavy part in common, which would cross twice if the delta were cut. */
  areEntangled = false
  /** The depth of the deepest part of the value that was weighed last. */
  depth = 0
  readonly #graphs = new Map<unknown, Graph>()
  /** Values that only a trial can show to be cloneable. */
  readonly #doubtful: unknown[] = []

  has(value: object): boolean {
    return this.#graphs.has(value)
  }

  /** Throws if the value, lying at this level, cannot cross. */
  weigh(root: object, level: number): number {
    const graph: Graph = { weight: 0 }
    let borrowed = 0
    let deepest = level

    const visit = (value: unknown, depth: number): void => {
      if (!isObject(value)) return void (graph.weight += weighPrimitive(value))
      graph.weight++
      const owner = this.#graphs.get(value)
      if (owner) return void (borrowed = Math.max(borrowed, owner === graph ? 0 : owner.weight))
      if (depth > MAX_DEPTH) throw new RangeError('The value is nested too deeply.')
      deepest = Math.max(deepest, depth)
      this.#graphs.set(value, graph)
      if (ArrayBuffer.isView(value)) return visit(value.buffer, depth)

      const type = typeOf(value)
      const contents = contentsOf(value) ?? (type === 'Object' ? listProperties(OBJECT, value) : undefined)
      if (!contents) graph.weight += this.#weighOpaque(value, type)
      for (const child of contents?.values ?? insidesOf(value, type)) visit(child, depth + 1)
      for (const key of contents?.keys ?? []) if (typeof key !== 'string') visit(key, depth + 1)
    }
    visit(root, level)

    const { weight } = graph
    graph.weight += borrowed
    this.areEntangled ||= borrowed > HEAVIEST_REPEATED
    this.depth = deepest
    // The clone itself may run out of stack.
    if (deepest > DEEPEST_COMPARED) this.#doubtful.push([[[root]]])
    return weight
  }

  /** Throws if a value that was weighed cannot be cloned. One trial for all is much faster than one for each. */
  check(): void {
    if (this.#doubtful.length) structuredClone(this.#doubtful)
  }

  #weighOpaque(value: object, type: string): number {
    refuseLocal(value)
    const bytes = type === 'ArrayBuffer' && (value as ArrayBuffer).byteLength
    // An empty buffer may be one that was transferred.
    if (!bytes && type !== 'Date') this.#doubtful.push(value)
    return (bytes || 0) / BYTES_PER_WEIGHT
  }
}

/** What weighs in an object that the diff cannot list, such as a subclass of Map or an ImageData. */
function insidesOf(value: object, type: string): unknown[] {
  if (type === 'Map' || type === 'Set') return [...(value as Map<unknown, unknown>).entries()].flat()
  return type === 'ImageData' ? [(value as ImageData).data] : type === 'Error' ? [] : Object.values(value)
}

/** These types can be cloned within a process, but a SharedWorker's pages are in other processes. */
const LOCAL_TYPES = /^(WebAssembly\.\w+|SharedArrayBuffer|VideoFrame|AudioData|\w*Encoded\w+)$/

/** Throws if the object cannot reach this worker's pages, although a trial clone would pass. */
function refuseLocal(value: unknown): void {
  if (!('SharedWorkerGlobalScope' in globalThis) || !LOCAL_TYPES.test(typeOf(value))) return
  throw storeError('NOT_CLONEABLE', `A ${typeOf(value)} cannot leave a SharedWorker. Use plain data instead.`)
}

/** For `inspect`: throws for all that the diff refuses. */
export function tryToCross(value: unknown): void {
  refuseLocal(ArrayBuffer.isView(value) ? value.buffer : value)
  structuredClone(value)
}
