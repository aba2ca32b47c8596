import type { JSX } from 'preact'
import { clock, count, duration } from '../format.ts'
import { FRAME_MS, type Dispatch } from '../history.ts'
import { BLOCKED, Call, Cancel, droppedNote, Facts, Hide, kindOf, Outcome, type ViewProps } from './parts.tsx'
import { Table, type Column } from './Table.tsx'
import { TimeScale } from './time-scale.ts'

/** A period that has less of the axis than this has no room for its label. */
const LEAST_LABELLED = 0.1

const LEGEND =
  'A bar is solid where it ran, and pale where it waited. Pauses between dispatches are shortened.'

const percent = (share: number): string => `${(100 * share).toFixed(2)}%`

export function Timeline({ history, probe, now, matches, noMatch }: ViewProps): JSX.Element {
  const endOf = ({ ending, start }: Dispatch): number => ending?.at ?? Math.max(now, start)
  const waitingOf = (row: Dispatch): number => endOf(row) - row.start + queuedOf(row) - row.running
  const hasBlocked = ({ longestMs }: Dispatch): boolean => history.isInline && longestMs > FRAME_MS
  const cancel = ({ id }: Dispatch): void => probe.cancel(id)

  function columns(visible: Dispatch[]): Column<Dispatch>[] {
    const scale = new TimeScale(visible.map((row) => [row.start - queuedOf(row), endOf(row)]))
    return [
      {
        title: 'Dispatch',
        width: 'minmax(0, 3fr)',
        cell: (row) => (
          <>
            <i class={`dot ${kindOf(row.ending)}`} />
            <Call name={row.action} args={row.args} />
          </>
        ),
      },
      {
        title: 'Outcome',
        width: 'minmax(0, 3fr)',
        cell: (row) => (
          <>
            {hasBlocked(row) && <span class="tag slow">{BLOCKED}</span>}
            <Outcome ending={row.ending} />
            {!row.ending && <Cancel name={row.action} onCancel={() => cancel(row)} isInRow />}
          </>
        ),
      },
      {
        title: 'Waiting',
        width: 'var(--number)',
        class: 'number',
        isMinor: true,
        cell: (row) => duration(waitingOf(row)),
      },
      { title: 'Running', width: 'var(--number)', class: 'number', cell: (row) => duration(row.running) },
      {
        title: <Axis scale={scale} />,
        width: 'minmax(0, 5fr)',
        class: 'track',
        isMinor: true,
        cell: (row) => <Bar dispatch={row} end={endOf(row)} scale={scale} />,
      },
    ]
  }

  return (
    <Table
      label="Dispatches"
      rows={[...history.dispatches.values()].filter((row) =>
        matches(row.action, row.args, kindOf(row.ending), hasBlocked(row) ? BLOCKED : ''),
      )}
      keyOf={(row) => row.key}
      columns={columns}
      empty={noMatch ?? 'Each dispatch will show here as a bar.'}
      footer={droppedNote(history.dropped.dispatches)}
      isLog
      onKey={(key, row) => {
        if (key !== 'Delete' || row.ending) return undefined
        cancel(row)
        return row
      }}
      details={(row) => (
        <>
          <h2>
            {row.action} {!row.ending && <Cancel name={row.action} onCancel={() => cancel(row)} />}
            <Hide action={row.action} history={history} />
          </h2>
          <Facts
            facts={{
              Arguments: row.args && <code>{row.args}</code>,
              Outcome: <Outcome ending={row.ending} />,
              Started: `${clock(row.start)}, by ${row.from}`,
              Waiting:
                duration(waitingOf(row)) + (row.sent ? `, of which ${duration(queuedOf(row))} to start` : ''),
              Running: duration(row.running),
              Commits: count(row.commits),
            }}
          />
        </>
      )}
    />
  )
}

/** The time from the page's call until the worker began it. */
const queuedOf = ({ start, sent = start }: Dispatch): number => Math.max(0, start - sent)

const Axis = ({ scale }: { scale: TimeScale }): JSX.Element => (
  <div class="axis" role="img" aria-label="Time" title={LEGEND}>
    {scale.periods.map(({ from, to, left, width }) => (
      <span style={{ left: percent(left), width: percent(width) }}>
        {width >= LEAST_LABELLED && duration(to - from)}
      </span>
    ))}
  </div>
)

/** A line while the call was on its way, a pale bar from its start to its end, and solid where it had the thread. */
function Bar({ dispatch, end, scale }: { dispatch: Dispatch; end: number; scale: TimeScale }): JSX.Element {
  const { start, spells, ending } = dispatch
  const piece = (name: string, from: number, to: number): JSX.Element => (
    <i
      class={name}
      style={{ left: percent(scale.at(from)), width: percent(scale.at(to) - scale.at(from)) }}
    />
  )
  return (
    <div
      class={`bar ${kindOf(ending)}`}
      role="img"
      aria-label={`From ${clock(start)} for ${duration(end - start)}`}
    >
      {piece('queued', start - queuedOf(dispatch), start)}
      {piece('span', start, end)}
      {spells.map(([from, to]) => piece('spell', from, to))}
    </div>
  )
}
