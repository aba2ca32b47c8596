import type { JSX } from 'preact'
import type { QueryRecord } from 'sidesaga/bindings'
import { count, duration } from '../format.ts'
import { Call, Facts, type ViewProps } from './parts.tsx'
import { Table, type Column } from './Table.tsx'

type Query = QueryRecord

const Result = ({ query }: { query: Query }): JSX.Element => (
  <code class={query.hasFailed ? 'failed' : 'muted'}>{query.result}</code>
)

const figure = (title: string, cell: (query: Query) => string, isMinor = true): Column<Query> => ({
  title,
  isMinor,
  width: 'var(--number)',
  class: 'number',
  cell,
})

export function Queries({ history, matches, noMatch }: ViewProps): JSX.Element {
  const { queries, liveQueries, era } = history
  return (
    <Table
      label="Live queries"
      rows={queries.filter(({ name, args }) => matches(name, args))}
      keyOf={({ id }) => `${era}-${id}`}
      columns={() => [
        {
          title: 'Query',
          width: 'minmax(0, 2fr)',
          cell: ({ name, args, watchCount }) => (
            <>
              {!watchCount && <span class="tag muted">ended</span>}
              <Call name={name} args={args} />
            </>
          ),
        },
        { title: 'Result', width: 'minmax(0, 4fr)', cell: (query) => <Result query={query} /> },
        figure('Watches', ({ watchCount }) => count(watchCount)),
        figure('Reruns', ({ runCount }) => count(Math.max(0, runCount - 1))),
        figure('Last run', ({ lastMs }) => duration(lastMs)),
        figure('All runs', ({ totalMs }) => duration(totalMs), false),
      ]}
      empty={noMatch ?? 'No query is being watched.'}
      footer={
        liveQueries > queries.filter(({ watchCount }) => watchCount).length &&
        `These are the costliest of ${count(liveQueries)} live queries.`
      }
      details={(query) => (
        <>
          <h2>{query.name}</h2>
          <Facts
            facts={{
              Arguments: query.args && <code>{query.args}</code>,
              Result: <Result query={query} />,
              'Slowest run': duration(query.longestMs),
            }}
          />
        </>
      )}
    />
  )
}
