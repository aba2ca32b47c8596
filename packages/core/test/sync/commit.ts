import { expect } from 'vitest'
import { isEqual } from '../../src/values/equal.ts'
import { portStore } from '../support/stores.ts'
import { meter } from '../support/traffic.ts'

/** Commits each change in turn, checks the mirror, and gives the last one's traffic and the mirror around it. */
export async function commit(state, ...changes) {
  const { store, handle, hostPort } = portStore({ run: (now, at) => changes[at](now) }, { state })
  await store.ready
  let result
  for (const at of changes.keys()) {
    const before = store.getState()
    const traffic = meter(hostPort)
    await store.dispatch('run', at)
    const after = store.getState()
    expect(isEqual(after, structuredClone(handle.getState())), `change ${at}`).toBe(true)
    result = { before, after, bytes: traffic.stop() }
  }
  return result
}
