import type { JSX } from 'preact'
import type { TaskRecord } from 'sidesaga/bindings'
import { clock, count, duration } from '../format.ts'
import { Cancel, Facts, kindOf, Outcome, type ViewProps } from './parts.tsx'
import { Table, type Column } from './Table.tsx'

type Task = TaskRecord

export function Sagas({ history, probe, now, matches, noMatch }: ViewProps): JSX.Element {
  const { tasks, liveTasks, era } = history
  const unlisted = liveTasks - tasks.filter((task) => !task.ending).length
  const ageOf = ({ start, ending }: Task): string => duration((ending?.at ?? now) - start)
  const waitOf = ({ wait }: Task): string | undefined => wait && duration(now - wait.since)
  const cancelOf = ({ name, dispatch }: Task, isInRow?: boolean): JSX.Element | undefined =>
    dispatch ? <Cancel name={name} onCancel={() => probe.cancel(dispatch)} isInRow={isInRow} /> : undefined

  const columns: Column<Task>[] = [
    {
      title: 'Task',
      width: 'minmax(180px, 2fr)',
      class: 'node',
      cell: (task) => (
        <>
          <i class={`dot ${kindOf(task.ending)}`} />
          <code class={task.ending && 'muted'}>
            <b>{task.name}</b>
          </code>
          {cancelOf(task, true)}
        </>
      ),
    },
    { title: 'Waits for, or ended', width: 'minmax(0, 5fr)', cell: (task) => <Doing task={task} /> },
    { title: 'Waiting', width: 'var(--number)', class: 'number', isMinor: true, cell: waitOf },
    { title: 'Age', width: 'var(--number)', class: 'number', isMinor: true, cell: ageOf },
  ]

  return (
    <Table
      label="Tasks"
      rows={tasks.filter((task) => matches(task.name, task.wait?.effect ?? '', kindOf(task.ending)))}
      keyOf={(task) => `${era}-${task.id}`}
      columns={() => columns}
      nodeOf={(task) => task}
      empty={noMatch ?? 'No saga is running.'}
      footer={unlisted > 0 && `${count(unlisted)} more tasks are running.`}
      onKey={(key, task) => {
        if (key !== 'Delete' || !task.dispatch) return undefined
        probe.cancel(task.dispatch)
        return task
      }}
      details={(task) => (
        <>
          <h2>
            {task.name} {cancelOf(task)}
          </h2>
          <Facts
            facts={{
              [task.ending ? 'Outcome' : 'Waits for']: <Doing task={task} />,
              Waiting: waitOf(task),
              Started: clock(task.start),
              Age: ageOf(task),
            }}
          />
        </>
      )}
    />
  )
}

function Doing({ task: { ending, wait, isCleaningUp } }: { task: Task }): JSX.Element {
  if (ending) return <Outcome ending={ending} />
  return (
    <>
      {isCleaningUp && <span class="tag cancelled">cleaning up</span>}
      <code>{wait?.effect}</code>
    </>
  )
}
