import { ignore } from '../common/functions.ts'

/*
 * A thread that is frozen or hung keeps its Web Locks, and no event tells of that. So each that has or wants a name
 * shows that it is awake: it holds a pulse, which is a lock with a number, and moves on to the next number every second.
 */

const PULSE = 'sidesaga pulse '
const MS_PER_BEAT = 1000

/** Beats until the function that it returns is called. */
export function startPulse(manager: LockManager, onBeat: () => void): () => void {
  let beats = 0
  let isStopped = false
  let release = ignore
  let timer = setTimeout(beat, MS_PER_BEAT)

  function beat(): void {
    const releaseLast = release
    const released = new Promise<void>((resolve) => (release = resolve))
    const hold = (): Promise<void> => {
      // A hidden page slows a chain of timers to one a minute. A timer that is set from here is no part of a chain.
      if (!isStopped) timer = setTimeout(beat, MS_PER_BEAT)
      return released
    }
    manager.request(PULSE + ++beats, { mode: 'shared' }, hold).catch(ignore)
    releaseLast()
    onBeat()
  }

  return () => {
    isStopped = true
    clearTimeout(timer)
    release()
  }
}

/** For each lock that is held, a text that stays the same only while one thread keeps it and does not beat. */
export async function readPulses(manager: LockManager): Promise<Map<string, string>> {
  const { held = [] } = await manager.query()
  const pulses = new Map<string | undefined, string>()
  for (const { name, clientId } of held) {
    if (name?.startsWith(PULSE)) pulses.set(clientId, (pulses.get(clientId) ?? '') + name)
  }
  return new Map(held.map(({ name = '', clientId }) => [name, `${clientId} ${pulses.get(clientId)}`]))
}
