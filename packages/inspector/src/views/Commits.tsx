import type { JSX } from 'preact'
import { clock, count, duration, plural, size } from '../format.ts'
import type { Commit } from '../history.ts'
import { droppedNote, Facts, type ViewProps } from './parts.tsx'
import { remedyFor } from './remedy.ts'
import { Table, type Column } from './Table.tsx'

const BLOCKED = 'blocked a frame'

const pathOf = ({ path }: { path: string }): string => path || '(the whole state)'

const columns: Column<Commit>[] = [
  { title: '#', width: 'var(--number)', class: 'number muted', cell: ({ number }) => count(number) },
  {
    title: 'Action',
    width: 'minmax(0, 1fr)',
    cell: ({ action }) => (
      <code>
        <b>{action}</b>
      </code>
    ),
  },
  { title: 'Changes', width: 'minmax(0, 4fr)', cell: (commit) => <Summary commit={commit} /> },
  { title: 'Delta', width: 'var(--number)', class: 'number', cell: ({ bytes }) => size(bytes) },
  {
    title: 'On the page',
    width: '88px',
    class: 'number',
    cell({ number, timing, hasBlocked }) {
      if (!timing) return undefined
      if (timing.number !== number && !hasBlocked) return <span class="muted">merged</span>
      return <span class={hasBlocked ? 'slow' : ''}>{duration(timing.applyMs + timing.listenersMs)}</span>
    },
  },
]

export function Commits({ history, matches, noMatch }: ViewProps): JSX.Element {
  const passes = ({ action, changes, hasBlocked }: Commit): boolean =>
    matches(action, hasBlocked ? BLOCKED : '') || matches(...changes.map(pathOf))
  return (
    <Table
      label="Commits"
      rows={history.commits.filter(passes)}
      keyOf={(commit) => commit.key}
      columns={() => columns}
      empty={noMatch ?? 'Each commit will show here, with what it changed and what it cost the page.'}
      footer={droppedNote(history.dropped.commits)}
      isLog
      details={(commit) => <Details commit={commit} />}
    />
  )
}

function Summary({ commit: { changes, hasBlocked } }: { commit: Commit }): JSX.Element {
  const [only] = changes
  return (
    <>
      {hasBlocked && <span class="tag slow">{BLOCKED}</span>}
      {!only && <span class="muted">nothing</span>}
      <code>
        {changes.map(pathOf).join(', ')}
        {changes.length === 1 && <span class="muted"> → {only.after ?? 'removed'}</span>}
      </code>
    </>
  )
}

function Details({ commit }: { commit: Commit }): JSX.Element {
  const { action, at, bytes, changes, unlisted, timing, hasBlocked } = commit
  return (
    <>
      <h2>{action}</h2>
      {hasBlocked && timing && (
        <p class="remedy">
          <b>This held the page for {duration(timing.longestMs)}.</b> {remedyFor(commit)}
        </p>
      )}
      <Facts
        facts={{
          Made: clock(at),
          Delta: bytes ? `about ${size(bytes)}` : 'none: the page sees no change',
          'On the page':
            timing && `${duration(timing.applyMs)} to apply, ${duration(timing.listenersMs)} in listeners`,
          Merged: timing && timing.merged > 1 && `with ${plural(timing.merged - 1, 'other commit')}`,
        }}
      />
      <ul aria-label="Changes">
        {changes.map((change) => (
          <li>
            <code>{pathOf(change)}</code>
            {change.before !== undefined && <del>{change.before}</del>}
            {change.after !== undefined && <ins>{change.after}</ins>}
          </li>
        ))}
        {unlisted > 0 && <li class="muted">and {plural(unlisted, 'more change')}</li>}
      </ul>
    </>
  )
}
