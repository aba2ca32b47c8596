import { END } from 'sidesaga/worker'
import type { Answer, Change, News, Thread } from '../model.ts'

const failure = (message: string): Error => Object.assign(new Error(message), { name: 'ApiError' })

export type Api = ReturnType<typeof createApi>

export function createApi(url: string) {
  /** Throws what is worth another try. The server sends a refusal as 422. */
  async function request<Body>(path: string, init: RequestInit): Promise<Body> {
    const response = api.isCut ? undefined : await fetch(url + path, init).catch(() => undefined)
    if (!response) throw failure('The server cannot be reached.')
    if (!response.ok && response.status !== 422) throw failure(`The server answered ${response.status}.`)
    return response.json()
  }

  const api = {
    /** Stands for a network that is down. */
    isCut: false,

    send: (change: Change, key: string, signal: AbortSignal): Promise<Answer> =>
      request('/changes', {
        method: 'POST',
        headers: { 'idempotency-key': key },
        body: JSON.stringify(change),
        signal,
      }),

    thread: (id: string, signal: AbortSignal): Promise<Thread> => request(`/thread?id=${id}`, { signal }),

    setActivity: (isOn: boolean): Promise<unknown> =>
      request('/activity', { method: 'POST', body: `${isOn}` }),

    /** Emits all that has changed since a version, then each change, and `END` when the connection is lost. */
    listen(since: number, emit: (news: News | typeof END) => void): () => void {
      const source = new EventSource(`${url}/stream?since=${since}`)
      source.addEventListener('message', ({ data }) => emit(JSON.parse(data)))
      source.addEventListener('error', () => emit(END))
      return () => source.close()
    },
  }
  return api
}
