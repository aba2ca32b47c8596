import { afterEach, beforeEach, vi } from 'vitest'

/** Gives each test of the file a virtual clock. Time stands still otherwise, so no saga pauses. */
export function useVirtualClock() {
  beforeEach(() => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'] }))
  afterEach(() => void vi.useRealTimers())
}

export const pass = (ms) => vi.advanceTimersByTimeAsync(ms)

/** How each call came out: its result, or its error's code or message. */
export const outcomes = (...calls) =>
  Promise.all(calls.map((call) => call.catch((error) => error.code ?? error.message)))
