import { runStore } from 'sidesaga/worker'

const add = ({ count, log }, n) => ({ count: count + n, log: new Set([...log, n]) })

runStore(
  { add, tick: add },
  {
    state: { count: 0, log: new Set() },
    view: ({ count }) => ({ count }),
    queries: { log: ({ log }) => [...log] },
  },
)
