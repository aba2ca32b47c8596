import { derivedList } from 'sidesaga/worker'
import { priorities, type Issue } from '../model.ts'
import type { Filter, Issues } from './state.ts'

const PAGE_SIZE = 12

const collator = new Intl.Collator('en')

const comparators: Record<Filter['order'], (a: Issue, b: Issue) => number> = {
  Newest: (a, b) => b.id - a.id,
  Oldest: (a, b) => a.id - b.id,
  Priority: (a, b) => priorities.indexOf(a.priority) - priorities.indexOf(b.priority) || b.id - a.id,
  Title: (a, b) => collator.compare(a.title, b.title),
}

/** After an edit, only the edited issue is tested and placed again. */
const matching = derivedList({
  where: ({ id, title, area, done }: Issue, { text, show }: Filter) =>
    (show === 'All' || done === (show === 'Done')) &&
    `#${id} ${title} ${area}`.toLowerCase().includes(text.trim().toLowerCase()),
  orderBy: (a: Issue, b: Issue, { order }: Filter) => comparators[order](a, b),
})

/** Gives ids and not issues. The rows read theirs from the mirror, where predictions show. */
export function list({ byId, filter, page: wanted }: Issues) {
  const matches = matching(byId, filter)
  const pages = Math.max(1, Math.ceil(matches.length / PAGE_SIZE))
  const page = Math.min(wanted, pages - 1)
  const ids = matches.slice(page * PAGE_SIZE, (page + 1) * PAGE_SIZE).map(({ id }) => id)
  return { ids, count: matches.length, page, pages }
}
