import type { ServerResponse } from 'node:http'
import type { Plugin, ViteDevServer } from 'vite'
import { findCountries } from './countries.ts'
import { isNetwork, type LogEntry, type Network, networks } from './protocol.ts'

const LOG_LENGTH = 8
const latency: Record<Network, number | null> = { good: 150, slow: 2000, flaky: 150, down: 150, silent: null }

/** The latest requests, sent as server-sent events to whoever follows them. */
function createLog() {
  const followers = new Set<ServerResponse>()
  let entries: LogEntry[] = []
  const send = (follower: ServerResponse) => follower.write(`data: ${JSON.stringify(entries)}\n\n`)

  return {
    record(entry: LogEntry): void {
      const others = entries.filter(({ id }) => id !== entry.id)
      entries = [entry, ...others].toSorted((a, b) => b.id - a.id).slice(0, LOG_LENGTH)
      followers.forEach(send)
    },
    follow(response: ServerResponse): void {
      response.writeHead(200, { 'content-type': 'text/event-stream', 'cache-control': 'no-transform' })
      response.on('close', () => followers.delete(response))
      followers.add(response)
      send(response)
    },
  }
}

function serve({ middlewares }: Pick<ViteDevServer, 'middlewares'>): void {
  const log = createLog()
  let requests = 0
  let flakyRequests = 0

  middlewares.use('/api/log', (_request, response) => log.follow(response))

  middlewares.use('/api/countries', (request, response) => {
    const parameters = new URLSearchParams(request.url?.split('?')[1])
    const text = parameters.get('q') ?? ''
    const network = parameters.get('network') ?? 'good'
    if (!isNetwork(network)) {
      response.writeHead(400).end(`The network must be one of: ${Object.keys(networks).join(', ')}.`)
      return
    }

    const id = ++requests
    const fails = network === 'down' || (network === 'flaky' && ++flakyRequests % 3 !== 0)
    function answer(): void {
      response.writeHead(fails ? 503 : 200, {
        'content-type': 'application/json',
        'cache-control': 'no-store',
      })
      response.end(JSON.stringify(fails ? { error: 'Unavailable' } : findCountries(text)))
      log.record({ id, text, outcome: fails ? 'failed' : 'answered' })
    }

    log.record({ id, text, outcome: 'waiting' })
    const timer = latency[network] === null ? undefined : setTimeout(answer, latency[network])
    response.on('close', () => {
      clearTimeout(timer)
      if (!response.writableEnded) log.record({ id, text, outcome: 'aborted' })
    })
  })
}

/** Adds the example's API to Vite's development and preview servers. */
export function searchApi(): Plugin {
  return { name: 'examples:search-api', configureServer: serve, configurePreviewServer: serve }
}
