/** @jsxImportSource react */
import { useState } from 'react'
import { shallowEqual } from 'sidesaga'
import { useDispatch, useSelector } from '../hooks.ts'
import { IconButton } from './IconButton.tsx'

/** The order comes from the mirror and not from a query, so a predicted move shows. */
export function UpNext() {
  const dispatch = useDispatch()
  const issues = useSelector(({ issues }) => issues.upNext.map((id) => issues.byId[id]), shallowEqual)
  const [dragged, setDragged] = useState<number>()
  const place = (id: number, position: number | null) => dispatch('issues/place', id, position)

  return (
    <section className="card" aria-labelledby="up-next">
      <div className="bar">
        <h2 id="up-next">Up next</h2>
      </div>
      {!issues.length && <p className="bar hint">Flag an issue to put it here.</p>}
      <ol className="list up-next">
        {issues.map(({ id, title, done }, at) => (
          <li
            key={id}
            className={done ? 'done' : undefined}
            draggable
            onDragStart={() => setDragged(id)}
            onDragEnd={() => setDragged(undefined)}
            onDragOver={(event) => dragged !== undefined && dragged !== id && event.preventDefault()}
            onDrop={() => dragged !== undefined && place(dragged, at)}
          >
            <span className="title">{title}</span>
            <small>#{id}</small>
            <IconButton
              icon="up"
              label={`Move up: #${id}`}
              off={at === 0}
              onClick={() => place(id, at - 1)}
            />
            <IconButton
              icon="down"
              label={`Move down: #${id}`}
              off={at === issues.length - 1}
              onClick={() => place(id, at + 1)}
            />
            <IconButton icon="cross" label={`Remove: #${id}`} onClick={() => place(id, null)} />
          </li>
        ))}
      </ol>
    </section>
  )
}
