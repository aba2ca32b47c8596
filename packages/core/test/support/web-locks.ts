const abortError = () => new DOMException('The request was aborted.', 'AbortError')

/**
 * A model of one origin's Web Locks, which needs only microtasks. Each thread has a `navigator.locks` of its own. One
 * that is frozen keeps what it holds and is granted what it had asked for, but neither hears nor does anything.
 */
export function modelWebLocks() {
  let held = []
  let pending = []
  let threads = 0

  const isFree = ({ name, mode }) =>
    held.every((lock) => lock.name !== name || (lock.mode === 'shared' && mode === 'shared'))

  function grantWhatIsFree() {
    const blocked = new Set()
    pending = pending.filter((request) => {
      if (blocked.has(request.name) || !isFree(request)) return blocked.add(request.name)
      held.push(request)
      request.grant()
    })
  }

  function drop(isDropped) {
    held = held.filter((lock) => !isDropped(lock))
    pending = pending.filter((request) => !isDropped(request))
    grantWhatIsFree()
  }

  function thread() {
    const clientId = `thread ${++threads}`
    let isDead = false
    /** What has been put off, while the thread is frozen. */
    let putOff

    const whenAwake = (job) =>
      void Promise.resolve().then(() => isDead || (putOff ? putOff.push(job) : job()))

    const request = (name, ...rest) =>
      new Promise((resolve, reject) => {
        const callback = rest.pop()
        const { mode = 'exclusive', steal, ifAvailable, signal } = rest[0] ?? {}
        const lock = { name, mode, clientId, grant: () => whenAwake(hold), reject: () => whenAwake(fail) }
        const fail = () => reject(abortError())
        const release = (settle) => (outcome) =>
          whenAwake(() => {
            drop((other) => other === lock)
            settle(outcome)
          })
        const hold = () =>
          Promise.resolve({ name, mode }).then(callback).then(release(resolve), release(reject))

        whenAwake(() => {
          if (signal?.aborted) return fail()
          const isTaken = !isFree(lock) || pending.some((other) => other.name === name)
          if (ifAvailable && isTaken) return whenAwake(() => resolve(callback(null)))
          if (steal) {
            for (const other of held) if (other.name === name) other.reject()
            held = held.filter((other) => other.name !== name)
          }
          pending[steal ? 'unshift' : 'push'](lock)
          grantWhatIsFree()
        })
        signal?.addEventListener('abort', () =>
          whenAwake(() => {
            if (!pending.includes(lock)) return
            drop((other) => other === lock)
            fail()
          }),
        )
      })

    const query = () => new Promise((resolve) => whenAwake(() => resolve(snapshot())))

    return {
      locks: { request, query },
      freeze: () => void (putOff ??= []),
      wake() {
        const jobs = putOff ?? []
        putOff = undefined
        jobs.forEach(whenAwake)
      },
      kill() {
        isDead = true
        drop((lock) => lock.clientId === clientId)
      },
    }
  }

  const describe = ({ name, mode, clientId }) => ({ name, mode, clientId })
  const snapshot = () => ({ held: held.map(describe), pending: pending.map(describe) })

  return { thread, snapshot }
}
