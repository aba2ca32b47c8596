import { DEVELOPMENT } from '../common/development.ts'
import { storeError } from '../common/errors.ts'
import { MAX_DEPTH } from '../common/inspect.ts'
import { isObject, typeOf } from '../common/values.ts'
import { DEEPEST_COMPARED } from './equal.ts'
import { weighPrimitive } from './leaves.ts'

/** A lighter graph may cross again with each piece that refers to it. This is about 32 kB of a buffer. */
const HEAVIEST_REPEATED = 60
const BYTES_PER_WEIGHT = 512

/** All that one value led to. */
interface Graph {
  weight: number
}

/**
 * The values of a delta that only a structured clone can copy: cycles, class instances, views of a buffer, and what
 * lies very deep. Each object among them counts once, however many paths lead to it.
 */
export interface Wholes {
  graphs: Map<unknown, Graph>
  /** Values that only a trial can show to be cloneable. */
  doubtful: unknown[]
  depth: number
  /** Whether two of the values have a heavy part in common, which would cross twice if the delta were cut. */
  areEntangled?: boolean
}

/** Adds a value that lies at this level, and gives the weight of what it adds. Throws if it cannot cross. */
export function weighWhole(wholes: Wholes, root: object, level: number): number {
  const graph: Graph = { weight: 0 }
  let weight = 0
  let isDoubtful = false

  function visit(value: unknown, depth: number): void {
    weight += isObject(value) ? 1 : weighPrimitive(value)
    if (!isObject(value)) return
    const owner = wholes.graphs.get(value)
    if (owner) {
      graph.weight = Math.max(graph.weight, owner.weight)
      return
    }
    if (depth > MAX_DEPTH) throw storeError('TOO_DEEP', DEVELOPMENT && 'The value is nested too deeply.')
    wholes.depth = Math.max(wholes.depth, depth)
    wholes.graphs.set(value, graph)
    if (ArrayBuffer.isView(value)) return visit(value.buffer, depth)

    refuseLocal(value)
    const type = typeOf(value)
    const bytes = type === 'ArrayBuffer' ? (value as ArrayBuffer).byteLength : 0
    weight += bytes / BYTES_PER_WEIGHT
    // An empty buffer may be one that was transferred, and a deep clone may run out of stack.
    isDoubtful ||= depth > DEEPEST_COMPARED || !(bytes || /^(Object|Array|Map|Set|Date)$/.test(type))
    const hasEntries = type === 'Map' || type === 'Set'
    const children = hasEntries
      ? [...(value as Map<unknown, unknown>).entries()].flat()
      : Object.values(value)
    for (const child of children) visit(child, depth + 1)
  }
  visit(root, level)

  wholes.areEntangled ||= graph.weight > HEAVIEST_REPEATED
  graph.weight += weight
  // In a message, the value lies a few levels down.
  if (isDoubtful) wholes.doubtful.push([[[root]]])
  return weight
}

/** These types can be cloned within a process, but a SharedWorker's pages are in other processes. */
const LOCAL_TYPES = /WebAssembly|SharedArray|VideoFrame|AudioData|Encoded/

/** Throws if the value cannot reach this worker's pages, although a trial clone would pass. */
function refuseLocal(value: unknown): void {
  if ('onconnect' in globalThis && LOCAL_TYPES.test(typeOf(value))) {
    throw storeError('NOT_CLONEABLE', DEVELOPMENT && `A ${typeOf(value)} cannot leave a SharedWorker.`)
  }
}

/** For `inspect`: throws for all that the diff refuses. */
export function tryToCross(value: unknown): void {
  refuseLocal(ArrayBuffer.isView(value) ? value.buffer : value)
  structuredClone(value)
}
