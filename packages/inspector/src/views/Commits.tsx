import type { JSX } from 'preact'
import { clock, count, duration, plural, size } from '../format.ts'
import { FRAME_MS, heldMsOf, type Commit, type History } from '../history.ts'
import { BLOCKED, droppedNote, Facts, Hide, type ViewProps } from './parts.tsx'
import { INLINE, remedyFor } from './remedy.ts'
import { Table, type Column } from './Table.tsx'

const pathOf = ({ path }: { path: string }): string => path || '(the whole state)'

const moveOf = ({ movedFrom }: { movedFrom?: number }): string | undefined =>
  movedFrom === undefined ? undefined : `moved from position ${movedFrom}`

const hasBlocked = (commit: Commit, isInline: boolean): boolean => heldMsOf(commit, isInline) > FRAME_MS

const columnsFor = (isInline: boolean): Column<Commit>[] => [
  {
    title: '#',
    width: 'var(--number)',
    class: 'number muted',
    isMinor: true,
    cell: ({ number }) => count(number),
  },
  {
    title: 'Action',
    width: 'minmax(90px, 1fr)',
    cell: ({ action }) => (
      <code>
        <b>{action}</b>
      </code>
    ),
  },
  {
    title: 'Changes',
    width: 'minmax(0, 4fr)',
    cell: (commit) => <Summary commit={commit} isSlow={hasBlocked(commit, isInline)} />,
  },
  {
    title: 'Delta',
    width: 'var(--number)',
    class: 'number',
    isMinor: true,
    cell: ({ bytes }) => size(bytes),
  },
  {
    title: 'On the page',
    width: '88px',
    class: 'number',
    cell(commit) {
      const { number, timing, actionMs } = commit
      const isSlow = hasBlocked(commit, isInline)
      if (!timing) return undefined
      if (timing.number !== number && !isSlow) return <span class="muted">merged</span>
      const ms = timing.applyMs + timing.listenersMs + (isInline ? actionMs : 0)
      return <span class={isSlow ? 'slow' : ''}>{duration(ms)}</span>
    },
  },
]

export function Commits({ history, matches, noMatch }: ViewProps): JSX.Element {
  const passes = (commit: Commit): boolean =>
    matches(commit.action, hasBlocked(commit, history.isInline) ? BLOCKED : '', ...commit.changes.map(pathOf))
  return (
    <Table
      label="Commits"
      rows={history.commits.filter(passes)}
      keyOf={(commit) => commit.key}
      columns={() => columnsFor(history.isInline)}
      empty={noMatch ?? 'Each commit will show here, with what it changed and what it cost the page.'}
      footer={droppedNote(history.dropped.commits)}
      isLog
      details={(commit) => <Details commit={commit} history={history} />}
    />
  )
}

function Summary({ commit: { changes }, isSlow }: { commit: Commit; isSlow: boolean }): JSX.Element {
  const [only] = changes
  return (
    <>
      {isSlow && <span class="tag slow">{BLOCKED}</span>}
      {!only && <span class="muted">nothing</span>}
      <code>
        {changes.map(pathOf).join(', ')}
        {changes.length === 1 && <span class="muted"> {moveOf(only) ?? `→ ${only.after ?? 'removed'}`}</span>}
      </code>
    </>
  )
}

function Details({ commit, history }: { commit: Commit; history: History }): JSX.Element {
  const { action, at, bytes, changes, unlisted, timing } = commit
  const heldMs = heldMsOf(commit, history.isInline)
  return (
    <>
      <h2>
        {action} <Hide action={action} history={history} />
      </h2>
      {heldMs > FRAME_MS && (
        <p class="remedy">
          <b>This held the page for {duration(heldMs)}.</b>{' '}
          {heldMs === commit.actionMs ? INLINE : remedyFor(commit)}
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
            <code>{pathOf(change)}</code> <span class="muted">{moveOf(change)}</span>
            {change.before !== undefined && <del>{change.before}</del>}
            {change.after !== undefined && <ins>{change.after}</ins>}
          </li>
        ))}
        {unlisted > 0 && <li class="muted">and {plural(unlisted, 'more change')}</li>}
      </ul>
    </>
  )
}
