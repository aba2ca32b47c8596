import { storeError } from '../common/errors.ts'
import { inspect, MAX_DEPTH } from '../common/inspect.ts'
import { isFormData } from '../protocol/read-out.ts'
import { isObject, typeOf } from '../values/kinds.ts'
import { BYTES_PER_WEIGHT, weighPrimitive } from './leaves.ts'

/** A browser's worker has too small a stack to compare much deeper. */
export const DEEPEST_COMPARED = 200
/** A lighter graph may cross again with each piece that refers to it. This is about 32 kB of a buffer. */
const HEAVIEST_REPEATED = 60

/** All that one value led to. */
interface Graph {
  /** As far as no step has counted it. */
  weight: number
  /** Its own weight, and that of the heaviest other graph that it leads to. */
  reach: number
}

/**
 * The values of a delta that only a structured clone can copy: cycles, class instances, views of a buffer, and what
 * lies very deep. Each object among them counts once, however many paths lead to it.
 */
export interface Wholes {
  graphs?: Map<unknown, Graph>
  /** Values that only a trial can show to be cloneable. */
  doubtful?: unknown[]
  depth: number
  /** Whether two of the values have a heavy part in common, which would cross twice if the delta were cut. */
  areEntangled?: boolean
}

/** The weight of a value that has been added. Of all the values in one graph, the first to ask has all of it. */
export function claimWeight(wholes: Wholes, value: object): number | undefined {
  const graph = wholes.graphs?.get(value)
  if (!graph) return undefined
  const { weight } = graph
  wholes.areEntangled ||= !weight && graph.reach > HEAVIEST_REPEATED
  graph.weight = 0
  return weight || 1
}

/** Adds a value that lies at this level. Throws if it cannot cross. */
export function addWhole(wholes: Wholes, root: object, level: number): void {
  const graphs = (wholes.graphs ??= new Map<unknown, Graph>())
  if (graphs.has(root)) return
  const graph: Graph = { weight: 0, reach: 0 }
  let weight = 0
  let isDoubtful = false

  function visit(value: unknown, depth: number): void {
    weight += isObject(value) ? 1 : weighPrimitive(value)
    if (!isObject(value)) return
    const owner = graphs.get(value)
    if (owner) {
      graph.reach = Math.max(graph.reach, owner.reach)
      weight += owner.weight
      owner.weight = 0
      return
    }
    if (depth > MAX_DEPTH) throw storeError('TOO_DEEP', 'The value is nested too deeply. Flatten it.')
    wholes.depth = Math.max(wholes.depth, depth)
    graphs.set(value, graph)
    if (ArrayBuffer.isView(value)) return visit(value.buffer, depth)

    const type = typeOf(value)
    const bytes = type === 'ArrayBuffer' ? (value as ArrayBuffer).byteLength : 0
    weight += bytes / BYTES_PER_WEIGHT
    // An empty buffer may be one that was transferred, and a deep clone may run out of stack.
    if (depth > DEEPEST_COMPARED || !(bytes || /^(Object|Array|Map|Set|Date)$/.test(type))) {
      refuseLocal(value)
      isDoubtful = true
    }
    const hasEntries = type === 'Map' || type === 'Set'
    const children = hasEntries
      ? [...(value as Map<unknown, unknown>).entries()].flat()
      : Object.values(value)
    for (const child of children) visit(child, depth + 1)
  }
  visit(root, level)

  wholes.areEntangled ||= graph.reach > HEAVIEST_REPEATED
  graph.weight = weight
  graph.reach += weight
  // In a message, the value lies a few levels down.
  if (isDoubtful) (wholes.doubtful ??= []).push([[[root]]])
}

/** These types can be cloned within a process, but a SharedWorker's pages are in other processes. */
const LOCAL_TYPES = /WebAssembly|SharedArray|VideoFrame|AudioData|Encoded/

/** Throws if the value cannot reach this worker's pages, although a trial clone would pass. */
function refuseLocal(value: unknown): void {
  if ('onconnect' in globalThis && LOCAL_TYPES.test(typeOf(value))) {
    throw storeError('NOT_CLONEABLE', `A ${typeOf(value)} cannot leave a SharedWorker.`)
  }
}

/** For `inspect`: throws for all that the diff refuses. */
export function tryToCross(value: unknown): void {
  refuseLocal(ArrayBuffer.isView(value) ? value.buffer : value)
  const holdsForm = [...inspect(value)].some(isFormData)
  if (!holdsForm) structuredClone(value)
}
