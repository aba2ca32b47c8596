import { areas, LONGEST_TITLE, priorities, type Change, type Fields } from '../model.ts'
import { teams } from './generate.ts'

const isObject = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && !!value
const isText = (value: unknown): boolean => typeof value === 'string'
const isBoolean = (value: unknown): boolean => typeof value === 'boolean'
const isAmong = (values: readonly unknown[]) => (value: unknown) => values.includes(value)

const fieldChecks = new Map<string, (value: unknown) => boolean>([
  ['title', isText],
  ['description', isText],
  ['area', isAmong(areas)],
  ['priority', isAmong(priorities)],
  ['assignee', isAmong([null, ...teams.map(({ id }) => id)])],
  ['done', isBoolean],
  ['rank', (value) => value === null || Number.isFinite(value)],
  ['removed', isBoolean],
])

/** Whether a request's body has the shape of a change. */
export function isChange(body: unknown): body is Change {
  const { action, args } = isObject(body) ? body : ({} as Record<string, unknown>)
  const [id, given] = Array.isArray(args) ? (args as unknown[]) : []
  if (!isText(id) || !isObject(given)) return false
  if (action === 'comment' || action === 'uncomment') return isText(given.id) && isText(given.text)
  const fields = Object.entries(given)
  const isComplete = action === 'edit' || (action === 'create' && fields.length === fieldChecks.size)
  return isComplete && fields.every(([name, value]) => fieldChecks.get(name)?.(value))
}

/** Why the server will not have such an issue. The page does not check the last rule, so that there is a refusal to see. */
export function objectionTo({ title, done, assignee }: Fields): string | undefined {
  if (!title.trim() || title.length > LONGEST_TITLE) return `A title needs 1 to ${LONGEST_TITLE} characters.`
  return done && assignee === null ? 'An issue needs an assignee before it is done.' : undefined
}
