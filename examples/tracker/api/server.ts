import type { IncomingMessage } from 'node:http'
import { json } from 'node:stream/consumers'
import { setTimeout as sleep } from 'node:timers/promises'
import type { Plugin, ViteDevServer } from 'vite'
import { applyChange, areas, priorities, type Change, type Data } from '../model.ts'
import { generate } from './generate.ts'

const LONGEST_DELAY = 10_000

const isObject = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && !!value

const fieldChecks = new Map<string, (value: unknown) => boolean>([
  ['title', (value) => typeof value === 'string'],
  ['description', (value) => typeof value === 'string'],
  ['area', (value) => areas.some((area) => area === value)],
  ['priority', (value) => priorities.some((priority) => priority === value)],
  ['done', (value) => typeof value === 'boolean'],
])

function isChange(value: unknown): value is Change {
  if (!isObject(value) || !Number.isInteger(value.id)) return false
  const { fields, position } = value
  if (fields === undefined) return position === null || Number.isInteger(position)
  return isObject(fields) && Object.entries(fields).every(([name, field]) => fieldChecks.get(name)?.(field))
}

function serve({ middlewares }: Pick<ViteDevServer, 'middlewares'>): void {
  let data: Data | undefined

  async function answer(request: IncomingMessage): Promise<[status: number, body?: string]> {
    const query = new URLSearchParams(request.url?.split('?')[1])
    const changes = await json(request).catch(() => undefined)
    await sleep(Math.min(Number(query.get('delay')) || 0, LONGEST_DELAY))
    if (query.get('fails') === 'true') return [503, 'The server is unavailable.']

    if (request.method === 'DELETE') {
      data = undefined
      return [204]
    }
    data ??= generate()
    const present = data
    if (request.method === 'GET') return [200, JSON.stringify(present)]
    if (request.method !== 'PATCH') return [405, 'Use GET to load, PATCH to change, or DELETE to start over.']

    if (!Array.isArray(changes) || !changes.every(isChange)) return [400, 'Send a JSON list of changes.']
    const unknown = changes.find(({ id }) => !present.byId[id])
    if (unknown) return [404, `There is no issue ${unknown.id}.`]
    const changed = changes.reduce(applyChange, present)
    if (changes.some(({ id }) => !changed.byId[id].title.trim())) return [422, 'An issue needs a title.']
    data = changed
    return [204]
  }

  middlewares.use('/api/tracker', (request, response, next) => {
    const headers = { 'cache-control': 'no-store' }
    answer(request).then(([status, body]) => response.writeHead(status, headers).end(body), next)
  })
}

/** Adds the tracker's API to Vite's development and preview servers. It keeps its issues in memory. */
export function trackerApi(): Plugin {
  return { name: 'examples:tracker-api', configureServer: serve, configurePreviewServer: serve }
}
