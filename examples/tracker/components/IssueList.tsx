/** @jsxImportSource react */
import { memo, type KeyboardEvent } from 'react'
import { useDispatch, useField, useQuery, useSelector } from '../hooks.ts'
import { IconButton } from './IconButton.tsx'

export function IssueList() {
  const { value: list } = useQuery('issues/list')
  const [, setPage] = useField('issues', 'page')
  const status = useSelector((state) => state.issues.status)

  if (!list || (!list.count && status === 'loading')) return <p className="placeholder waiting">Loading…</p>
  const { ids, count, page, pages } = list
  return (
    <>
      {count ? (
        <ul className="list" onKeyDown={moveFocus}>
          {ids.map((id) => (
            <Row key={id} id={id} />
          ))}
        </ul>
      ) : (
        <p className="placeholder">No issue to show.</p>
      )}
      <div className="bar">
        <small className="count" role="status">
          {count.toLocaleString('en')} {count === 1 ? 'issue' : 'issues'} · page {page + 1} of{' '}
          {pages.toLocaleString('en')}
        </small>
        <IconButton icon="left" label="Previous page" off={page === 0} onClick={() => setPage(page - 1)} />
        <IconButton
          icon="right"
          label="Next page"
          off={page === pages - 1}
          onClick={() => setPage(page + 1)}
        />
      </div>
    </>
  )
}

const Row = memo(function Row({ id }: { id: number }) {
  const dispatch = useDispatch()
  const { title, area, priority, done } = useSelector((state) => state.issues.byId[id])
  const isUpNext = useSelector((state) => state.issues.upNext.includes(id))
  return (
    <li className={done ? 'done' : undefined}>
      <input
        type="checkbox"
        aria-label={`Done: #${id}`}
        checked={done}
        onChange={(event) => dispatch('issues/tick', id, event.target.checked)}
      />
      <button className="plain grow" onClick={() => dispatch('editor/open', id)}>
        <span className="title">{title}</span>
        <small>
          #{id} · {area}
        </small>
      </button>
      <span className="badge" data-priority={priority}>
        {priority}
      </span>
      <IconButton
        icon="flag"
        label={`Up next: #${id}`}
        pressed={isUpNext}
        onClick={() => dispatch('issues/place', id, isUpNext ? null : 0)}
      />
    </li>
  )
})

/** The arrow keys lead to the same control in the row above or below. */
function moveFocus(event: KeyboardEvent<HTMLUListElement>): void {
  const rows = { ArrowUp: -1, ArrowDown: 1 }[event.key]
  if (!rows) return
  event.preventDefault()
  const controls = [...event.currentTarget.querySelectorAll<HTMLElement>('input, button')]
  const perRow = controls.length / event.currentTarget.children.length
  controls[controls.findIndex((control) => control === event.target) + rows * perRow]?.focus()
}
