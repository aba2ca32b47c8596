/** @jsxImportSource react */
import {
  memo,
  startTransition,
  useLayoutEffect,
  useOptimistic,
  useRef,
  useState,
  type CSSProperties,
} from 'react'
import type { Filter } from '../filter.ts'
import { useDispatch, useQuery, useSelector } from '../hooks.ts'
import type { Issue } from '../model.ts'
import { useRowFocus } from './focus.ts'
import { IconButton } from './IconButton.tsx'
import { nameOf } from './words.ts'

/** The window moves by so many rows at a time, so that most scrolling needs no new query. */
const STEP = 10
const WINDOW = 4 * STEP

type OnOpen = (open: { id: string }) => void

/** A list as long as all the matches, of which only the rows in sight exist. */
export function IssueList({ filter, onOpen }: { filter: Filter; onOpen: OnOpen }) {
  const [from, setFrom] = useState(0)
  const { value: list, error } = useQuery('list', filter, from, WINDOW)
  const isLoaded = useSelector((state) => state.isLoaded)
  const isLost = useSelector((state) => state.connection === 'lost')
  const focus = useRowFocus<HTMLUListElement>()
  const scroller = useRef<HTMLDivElement>(null)
  useLayoutEffect(() => void scroller.current?.scrollTo(0, 0), [filter])

  if (!list || (!isLoaded && !list.total)) {
    if (!isLost) return <p className="placeholder waiting">Loading…</p>
    return (
      <p className="placeholder" role="alert">
        The issues could not be loaded. They will come when the server can be reached.
      </p>
    )
  }

  const { total, rows } = list
  function onScroll(): void {
    const { scrollTop, scrollHeight } = scroller.current!
    setFrom(Math.max(0, Math.floor(((scrollTop / scrollHeight) * total) / STEP) - 1) * STEP)
  }
  return (
    <>
      <div className="scroller" ref={scroller} onScroll={onScroll}>
        <ul className="list" style={{ '--from': list.from, '--total': total } as CSSProperties} {...focus}>
          {rows.map(({ issue, team }) => (
            <Row key={issue.id} issue={issue} team={team} onOpen={onOpen} />
          ))}
        </ul>
        {!total && <p className="placeholder">No issue matches.</p>}
      </div>
      <div className="bar">
        <small>{error?.message ?? `${total.toLocaleString('en')} ${total === 1 ? 'issue' : 'issues'}`}</small>
      </div>
    </>
  )
}

const Row = memo(function Row({ issue, team, onOpen }: { issue: Issue; team?: string; onOpen: OnOpen }) {
  const dispatch = useDispatch()
  const { id, title, area, priority, rank } = issue
  // React puts a checkbox back unless its state changes within the click. This bridges the trip to the worker.
  const [done, showDone] = useOptimistic(issue.done)
  const tick = (isDone: boolean): void =>
    startTransition(async () => {
      showDone(isDone)
      await dispatch('edit', id, { done: isDone }).catch(() => {})
    })

  return (
    <li className={done ? 'done' : undefined}>
      <input
        type="checkbox"
        aria-label={`Done: ${nameOf(issue)}`}
        checked={done}
        onChange={(event) => tick(event.target.checked)}
      />
      <button className="plain grow" onClick={() => onOpen({ id })}>
        <span className="title">{title}</span>
        <small>
          {nameOf(issue)} · <span data-priority={priority}>{priority}</span> · {area} · {team ?? 'Unassigned'}
        </small>
      </button>
      <IconButton
        icon="flag"
        label={`Up next: ${nameOf(issue)}`}
        pressed={rank !== null}
        onClick={() => dispatch('edit', id, { rank: rank === null ? Date.now() : null })}
      />
    </li>
  )
})
