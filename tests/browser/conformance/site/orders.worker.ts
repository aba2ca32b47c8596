import { durable, step } from 'sidesaga/durable'
import { indexedDb } from 'sidesaga/persist'
import { delay, exclusive, put, runStore } from 'sidesaga/worker'
import type { Setup, State } from './app.ts'

const { storage, steps = ['pay'], holds } = JSON.parse(self.name) as Setup

async function send(body: string, key: string, signal: AbortSignal): Promise<string> {
  const response = await fetch('/orders', {
    method: 'POST',
    headers: { 'idempotency-key': key },
    body,
    signal,
  })
  return response.text()
}

const order = durable(function* ({ count, log }: State, item: string) {
  yield* put({ count: count + 1, log: [...log, item] })
  for (const name of steps) yield* step(name, ({ key, signal }) => send(`${name} ${item}`, key, signal))
})

function* hold() {
  try {
    yield* put({ isHolder: true })
    yield* delay(Infinity)
  } finally {
    yield* put({ isHolder: false })
  }
}

function block(_: State, ms: number): void {
  for (const end = performance.now() + ms; performance.now() < end;);
}

runStore(
  { block, [steps.length ? 'order' : 'other']: order },
  {
    state: { count: 0, log: [] } as State,
    persist: storage && indexedDb({ version: 1, follow: true, name: storage.name, keys: ['count', 'log'] }),
    *start() {
      if (holds) yield* exclusive(holds, hold)
    },
  },
)
