import type { IncomingMessage, ServerResponse } from 'node:http'
import { json } from 'node:stream/consumers'
import type { Plugin, ViteDevServer } from 'vite'
import type { News } from '../model.ts'
import { isChange } from './checks.ts'
import { Database } from './database.ts'

const MS_PER_HEARTBEAT = 5000

function serve({ middlewares }: Pick<ViteDevServer, 'middlewares'>): void {
  let database: Database | undefined
  const streams = new Set<ServerResponse>()

  function stream(data: Database, since: number, response: ServerResponse): void {
    const send = (news: News): void => void response.write(`data: ${JSON.stringify(news)}\n\n`)
    const heartbeat = setInterval(() => send(data.news()), MS_PER_HEARTBEAT)
    response.writeHead(200, {
      'content-type': 'text/event-stream',
      'cache-control': 'no-store, no-transform',
    })
    send(data.newsSince(since))
    data.listeners.add(send)
    streams.add(response)
    response.on('close', () => {
      clearInterval(heartbeat)
      data.listeners.delete(send)
      streams.delete(response)
    })
  }

  async function answer(request: IncomingMessage, response: ServerResponse): Promise<unknown> {
    const { pathname, searchParams } = new URL(request.url ?? '', 'http://localhost')
    const body = await json(request).catch(() => undefined)
    const reply = (status: number, value: unknown): unknown =>
      response.writeHead(status, { 'cache-control': 'no-store' }).end(JSON.stringify(value))
    const route = `${request.method} ${pathname}`

    if (route === 'DELETE /') {
      database?.setActivity(false)
      database = undefined
      for (const open of streams) open.destroy()
      return reply(200, 'The server starts over.')
    }
    const data = (database ??= new Database())
    if (route === 'GET /stream') return stream(data, Number(searchParams.get('since')) || 0, response)
    if (route === 'GET /issues') return reply(200, data.newsSince(Number(searchParams.get('since')) || 0))
    if (route === 'GET /thread') return reply(200, data.thread(searchParams.get('id') ?? ''))
    if (route === 'POST /activity') return reply(200, data.setActivity(body === true) ?? null)
    if (route !== 'POST /changes') return reply(404, `There is no ${route}.`)

    const key = request.headers['idempotency-key']
    if (typeof key !== 'string' || !isChange(body))
      return reply(422, { refusal: 'Send a change as JSON, with an Idempotency-Key.' })
    const given = data.change(key, body)
    return reply('refusal' in given ? 422 : 200, given)
  }

  middlewares.use('/api/tracker', (request, response, next) => void answer(request, response).catch(next))
}

/** Adds the tracker's API to Vite's development and preview servers. */
export function trackerApi(): Plugin {
  return { name: 'examples:tracker-api', configureServer: serve, configurePreviewServer: serve }
}
