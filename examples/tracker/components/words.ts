import type { Change, Issue } from '../model.ts'

export const nameOf = (issue?: Issue): string => (issue?.number ? `#${issue.number}` : 'New')

/** What a change does, in a few words. */
export function describe(change: Change): string {
  if (change.action === 'create') return `Create “${change.args[1].title}”`
  if (change.action !== 'edit')
    return `${change.action === 'comment' ? 'Comment' : 'Take back'} “${change.args[1].text}”`
  const [, fields] = change.args
  if (fields.done !== undefined) return fields.done ? 'Tick' : 'Untick'
  if (fields.removed !== undefined) return fields.removed ? 'Remove' : 'Restore'
  if (fields.rank !== undefined) return 'Change Up next'
  return fields.title ? `Rename to “${fields.title}”` : `Change ${Object.keys(fields).join(', ')}`
}
