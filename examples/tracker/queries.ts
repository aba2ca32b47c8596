import { getRow, removeRow } from 'sidesaga/table'
import { call, derivedGroups, derivedList, resource, signal } from 'sidesaga/worker'
import { getContext, put, until } from './effects.ts'
import type { Filter } from './filter.ts'
import { areas, priorities, type Issue } from './model.ts'
import { withNewer, type State } from './state.ts'

const collator = new Intl.Collator('en')
/** An issue that waits for its number is the newest. */
const numberOf = ({ number = Number.MAX_SAFE_INTEGER }: Issue): number => number

const comparators: Record<Filter['order'], (a: Issue, b: Issue) => number> = {
  Newest: (a, b) => numberOf(b) - numberOf(a),
  Oldest: (a, b) => numberOf(a) - numberOf(b),
  Priority: (a, b) =>
    priorities.indexOf(a.priority) - priorities.indexOf(b.priority) || numberOf(b) - numberOf(a),
  Title: (a, b) => collator.compare(a.title, b.title) || numberOf(a) - numberOf(b),
}

function hasWords({ number, title, area }: Issue, words: string): boolean {
  const text = `#${number ?? ''} ${title} ${area}`.toLowerCase()
  return words.split(' ').every((word) => text.includes(word))
}

/** After an edit, only the edited issue is tested and placed again. */
const matching = derivedList({
  where: (issue: Issue, words: string, show: Filter['show']) =>
    !issue.removed &&
    (show === 'All' || issue.done === (show === 'Done')) &&
    (!words || hasWords(issue, words)),
  orderBy: (a: Issue, b: Issue, _words: string, _show: Filter['show'], order: Filter['order']) =>
    comparators[order](a, b),
})

export function list({ issues, teams }: State, { text, show, order }: Filter, from: number, count: number) {
  const { rows, total } = matching.window(issues, from, count, text.trim().toLowerCase(), show, order)
  const teamOf = ({ assignee }: Issue) => (assignee === null ? undefined : getRow(teams, assignee)?.name)
  return { from, total, rows: rows.map((issue) => ({ issue, team: teamOf(issue) })) }
}

const ranked = derivedList({
  where: (issue: Issue) => issue.rank !== null && !issue.removed,
  orderBy: (a, b) => a.rank! - b.rank!,
})

export const upNext = ({ issues }: State) => ranked(issues)

const byAreaAndStatus = derivedGroups({
  where: (issue: Issue) => !issue.removed,
  by: ({ area, done }) => `${area} ${done}`,
})

export function counts({ issues }: State) {
  const groups = byAreaAndStatus(issues)
  const count = (area: Issue['area'], done: boolean) => getRow(groups, `${area} ${done}`)?.rows.size ?? 0
  return areas.map((area) => ({ area, open: count(area, false), done: count(area, true) }))
}

export const issue = ({ issues }: State, id: string) => getRow(issues, id)

/** Loads while some component shows it, and again whenever the stream says that the issue has changed. */
export const comments = resource({
  *load(_state: State, id: string) {
    const api = yield* getContext('api')
    for (;;) {
      const thread = yield* call(api.thread, id, yield* signal())
      yield* put(({ threads }) => ({ threads: withNewer(threads, thread) }))
      yield* until(({ issues }) => (getRow(issues, id)?.version ?? 0) > thread.version)
    }
  },
  read: ({ threads }: State, id: string) => getRow(threads, id)?.comments,
  forget: ({ threads }, id) => ({ threads: removeRow(threads, id) }),
})
