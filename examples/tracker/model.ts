/* The data, and the changes to it. The server, the worker and the page's predictions all apply them with this code. */

export const areas = ['Billing', 'Editor', 'Mobile', 'Search', 'Sync'] as const
export const priorities = ['Urgent', 'High', 'Normal', 'Low'] as const

export interface Issue {
  id: number
  title: string
  description: string
  area: (typeof areas)[number]
  priority: (typeof priorities)[number]
  done: boolean
}

export interface Data {
  /** The keys are integers, which makes the copy for each edit quick on both threads. */
  byId: Record<number, Issue>
  /** The ids of the issues to work on next, in order. */
  upNext: number[]
}

export type Fields = Partial<Omit<Issue, 'id'>>

/** A change says what to set, and never "toggle" or "one up", so applying it twice does no harm. */
export type Change =
  | { id: number; fields: Fields }
  /** A position in `upNext`, or `null` to leave it. */
  | { id: number; position: number | null }

export function applyChange({ byId, upNext }: Data, change: Change): Data {
  const { id } = change
  if ('fields' in change) return { byId: { ...byId, [id]: { ...byId[id], ...change.fields } }, upNext }
  const others = upNext.filter((other) => other !== id)
  return { byId, upNext: change.position === null ? others : others.toSpliced(change.position, 0, id) }
}

/** The changes that lead from one version of the data to another. What is unchanged is the same object in both. */
export function changesBetween(before: Data, after: Data): Change[] {
  const edited = Object.values(after.byId).filter((issue) => issue !== before.byId[issue.id])
  const edits = edited.map(({ id, ...fields }) => ({ id, fields }))
  if (before.upNext === after.upNext) return edits
  const removals = before.upNext.map((id) => ({ id, position: null }))
  return [...edits, ...removals, ...after.upNext.map((id, position) => ({ id, position }))]
}
