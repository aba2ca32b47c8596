/*
 * Hunts for cliffs: changes that cost the store many clones of the value, or whose delta is much bigger than the value.
 * The worst are run again at ten times the size, where a ratio that grows shows work that is more than linear. Each seed
 * draws a shape and a change. It runs in Node, with the host and the page on one thread and every message cloned between them.
 */
import { isDeepStrictEqual, parseArgs } from 'node:util'
import { serialize } from 'node:v8'
import { amount, textTable } from '../report/format.ts'
import { times } from '../workloads/rows.ts'
import { changes, entriesFrom } from './changes.ts'
import { containers, drawing, drawItems, pickFrom } from './shapes.ts'

// The store reads this as it loads, and freezes the state in development.
process.env.NODE_ENV = 'production'
const { createStore } = await import('sidesaga')
const { runStore } = await import('sidesaga/worker')

const { values: options } = parseArgs({
  options: {
    from: { type: 'string', default: '0' },
    seeds: { type: 'string', default: '60' },
    size: { type: 'string', default: '3000' },
    worst: { type: 'string', default: '5' },
  },
})
const [from, seeds, size, worst] = [options.from, options.seeds, options.size, options.worst].map(Number)
const REPEATS = 3

interface Result {
  seed: number
  title: string
  /** The store's CPU time, in clones of the bigger of the two states. */
  cost: number
  /** The bytes sent to the page, as a share of that state's. */
  bytes: number
}

async function cpuTimeOf(work: () => unknown): Promise<number> {
  const start = process.cpuUsage()
  await work()
  const { user, system } = process.cpuUsage(start)
  return user + system
}

/** Commits `next` over `old` in a new store, and gives the CPU time and the bytes that this took. */
async function commit(old: object, next: object, title: string): Promise<[time: number, bytes: number]> {
  const { port1, port2 } = new MessageChannel()
  runStore({ change: () => next }, { state: old, endpoint: port2 })
  const messages: unknown[] = []
  // A copy, as the page empties each body that it has read.
  port1.addEventListener('message', ({ data }) => messages.push(data.body.slice()))
  const store = createStore({}, port1)
  await store.ready
  messages.length = 0
  const time = await cpuTimeOf(() => store.dispatch('change'))
  const isExact = isDeepStrictEqual(comparable(store.getState()), comparable(structuredClone(next)))
  if (!isExact) throw new Error(`The mirror is wrong after: ${title}`)
  store.destroy()
  port1.close()
  return [time, serialize(messages).length]
}

/** To compare Sets of objects takes quadratic time, and ignores their order. */
const comparable = ({ data }: { data?: unknown }): unknown => (data instanceof Set ? [...data] : data)

async function measure(seed: number, count: number): Promise<Result> {
  const draw = drawing(seed)
  const [items, make] = drawItems(draw)
  const [container, contain] = pickFrom(draw, containers)
  const [changeName, change] = pickFrom(draw, changes)
  const title = `${items} in ${container}: ${changeName}`

  let [time, clone, bytes] = [Infinity, Infinity, 0]
  for (let repeat = 0; repeat < REPEATS; repeat++) {
    const entries = entriesFrom(0, count, make)
    const changed = change(entries, make, draw)
    const [old, next] = [{ data: contain(entries) }, { data: contain(changed) }]
    const bigger = changed.length < entries.length ? old : next
    const [storeTime, sent] = await commit(old, next, `seed ${seed}, ${title}`)
    time = Math.min(time, storeTime)
    clone = Math.min(clone, await cpuTimeOf(() => structuredClone(bigger)))
    bytes = sent / serialize(bigger).length
  }
  return { seed, title, cost: time / clone, bytes }
}

const results: Result[] = []
for (const seed of times(seeds, (at) => from + at)) results.push(await measure(seed, size))

for (const [metric, heading] of [
  ['cost', 'CPU time, in clones'],
  ['bytes', "Bytes, as a share of the value's"],
] as const) {
  const ranked = results.toSorted((one, other) => other[metric] - one[metric])
  const table = [['seed', 'shape and change', `${amount(size)} items`, `${amount(size * 10)} items`]]
  for (const { seed, title, [metric]: ratio } of ranked.slice(0, worst)) {
    table.push([`${seed}`, title, amount(ratio), amount((await measure(seed, size * 10))[metric])])
  }
  console.log(`\n${heading}: median ${amount(ranked[ranked.length >> 1][metric])}. The worst:`)
  console.log(textTable(table))
}
