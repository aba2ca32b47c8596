import type { Change, Data } from '../model.ts'

/** How the server is asked to behave, for the demonstration. */
export interface Network {
  delay: number
  fails: boolean
}

interface RequestOptions {
  network: Network
  signal: AbortSignal
}

export interface Api {
  load(options: RequestOptions): Promise<Data>
  /** The server takes all of the changes, or none. */
  save(changes: Change[], options: RequestOptions): Promise<void>
}

export class ApiError extends Error {
  override name = 'ApiError'
}

export function createApi(url: string): Api {
  async function request({ network, signal }: RequestOptions, init?: RequestInit): Promise<Response> {
    const query = `delay=${network.delay}&fails=${network.fails}`
    const response = await fetch(`${url}?${query}`, { ...init, signal }).catch((cause: unknown) => {
      throw new ApiError('The server cannot be reached.', { cause })
    })
    if (!response.ok) throw new ApiError(await response.text())
    return response
  }

  return {
    load: async (options) => (await request(options)).json(),
    async save(changes, options) {
      await request(options, { method: 'PATCH', body: JSON.stringify(changes) })
    },
  }
}
