import { random } from '../support/random.ts'

export const ACTIONS = ['a', 'b']
const BUFFERS = ['expanding', 'none', 'fixed', 'dropping', 'sliding']
const WATCHERS = ['takeEvery', 'takeLatest', 'takeLeading']

/**
 * A random task tree, as data. It keeps clear of the places where sidesaga differs on purpose: cleanups and
 * watchers' handlers do not fail, and no race is empty.
 */
export function randomProgram(seed) {
  const { below, chance, pick } = random(seed)
  const some = (most, make) => Array.from({ length: 1 + below(most) }, make)
  const wait = () => ({ op: 'delay', ms: 1 + below(6) })
  const source = () => (chance(0.5) ? below(2) : pick([...ACTIONS, ACTIONS, '*']))
  const harmless = () => pick([wait, () => ({ op: 'select' }), () => ({ op: 'count' })])()
  const cleanup = () => (chance(0.5) ? [] : some(2, harmless))
  const saga = (depth) => ({ body: block(depth - 1), cleanup: cleanup() })

  function effect(depth) {
    const leaves = [
      wait,
      wait,
      () => ({ op: 'take', source: source() }),
      () => ({ op: 'join', at: below(4) }),
      () => ({ op: 'promise', ms: 1 + below(6), rejects: chance(0.3) }),
      harmless,
    ]
    const branches = [
      () => ({ op: 'call', saga: saga(depth) }),
      () => ({ op: 'call', saga: saga(depth) }),
      () => ({ op: pick(['all', 'race']), keyed: chance(0.5), entries: some(3, () => effect(depth - 1)) }),
    ]
    return pick(depth > 0 && chance(0.6) ? branches : leaves)()
  }

  function statement(depth) {
    const leaves = [
      () => ({ op: 'cancel', at: below(4) }),
      () => ({ op: 'send', channel: below(2) }),
      () => ({ op: 'send', channel: below(2) }),
      () => pick([{ op: 'throw' }, { op: 'close', channel: below(2) }, { op: 'status', at: below(4) }]),
    ]
    const branches = [
      () => ({ op: 'fork', saga: saga(depth) }),
      () => ({ op: 'fork', saga: saga(depth) }),
      () => ({ op: 'spawn', saga: saga(depth) }),
      () => ({ op: pick(WATCHERS), source: source(), saga: { body: some(2, harmless), cleanup: cleanup() } }),
    ]
    if (chance(0.45)) return effect(depth)
    return pick(depth > 0 && chance(0.65) ? branches : leaves)()
  }

  const block = (depth) => some(5, () => ({ ...statement(depth), catches: chance(0.5) }))
  return {
    saga: saga(4),
    buffers: [pick(BUFFERS), pick(BUFFERS)],
    dispatches: some(8, () => ({ ms: below(20), action: pick(ACTIONS) })),
    cancelAt: chance(0.4) ? below(15) : 100,
  }
}

/** Makes a program's root saga from a runtime's effects. All that a task sees goes to `see(task, ...what)`. */
export function interpret(program, runtime, see) {
  const channels = program.buffers.map((name) => runtime.channel(runtime.buffers[name](2)))
  const sourceOf = ({ source }) => (typeof source === 'number' ? channels[source] : source)
  const childOf = (parent) => ({ name: `${parent.name}.${parent.made++}`, made: 0, known: [...parent.known] })
  const chosen = ({ known }, { at }) => known.at(-1 - (at % known.length))
  const nothing = () => runtime.all([])

  function* saga(task, { body, cleanup }, taken) {
    see(task.name, 'start', runtime.plain(taken))
    try {
      for (const node of body) {
        try {
          const result = yield effectOf(task, node)
          if (result?.isRunning) task.known.push(result)
          see(task.name, node.op, result?.isRunning ? result.isRunning() : runtime.plain(result))
        } catch (error) {
          see(task.name, 'error', /buffer/i.test(error.message) ? 'full' : error.message)
          if (!node.catches) throw error
        }
      }
      return task.name
    } finally {
      see(task.name, 'finally', yield runtime.cancelled())
      for (const node of cleanup) see(task.name, 'cleanup', runtime.plain(yield effectOf(task, node)))
    }
  }

  function combine(task, { op, keyed, entries }) {
    const effects = entries.map((entry) => effectOf(task, entry))
    return runtime[op](keyed ? Object.fromEntries(effects.map((effect, at) => [`k${at}`, effect])) : effects)
  }
  const start = (task, node) => runtime[node.op](saga, childOf(task), node.saga)
  function watch(task, node) {
    const watcher = childOf(task)
    return runtime[node.op](sourceOf(node), (taken) => saga(childOf(watcher), node.saga, taken))
  }

  const operations = {
    delay: (_, { ms }) => runtime.delay(ms),
    promise: ({ name }, { ms, rejects }) =>
      runtime.call(
        () =>
          new Promise((resolve, reject) =>
            setTimeout(() => (rejects ? reject(new Error(name)) : resolve(ms)), ms),
          ),
      ),
    throw: ({ name }) =>
      runtime.call(() => {
        throw new Error(name)
      }),
    select: () => runtime.select((state) => state.count),
    count: () => runtime.count(),
    take: (_, node) => runtime.take(sourceOf(node)),
    send: (task, node) => runtime.call(channels[node.channel].put, `${task.name}#${task.made++}`),
    close: (_, node) => runtime.call(channels[node.channel].close),
    join: (task, node) => (task.known.length ? runtime.join(chosen(task, node)) : nothing()),
    cancel: (task, node) => (task.known.length ? runtime.cancel(chosen(task, node)) : nothing()),
    status: (task, node) => runtime.call(() => chosen(task, node)?.isRunning()),
    call: start,
    fork: start,
    spawn: start,
    all: combine,
    race: combine,
    takeEvery: watch,
    takeLatest: watch,
    takeLeading: watch,
  }
  const effectOf = (task, node) => operations[node.op](task, node)
  return () => saga({ name: 'root', made: 0, known: [] }, program.saga)
}
