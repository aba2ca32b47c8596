/** @jsxImportSource react */
import { useState } from 'react'
import { useDispatch, useQuery } from '../hooks.ts'
import { useRowFocus } from './focus.ts'
import { IconButton } from './IconButton.tsx'
import { nameOf } from './words.ts'

export function UpNext() {
  const dispatch = useDispatch()
  const { value: issues } = useQuery('upNext')
  const [dragged, setDragged] = useState<string>()
  const focus = useRowFocus<HTMLOListElement>()

  function place(id: string, position: number): void {
    const ranks = issues?.filter((issue) => issue.id !== id).map(({ rank }) => rank!) ?? []
    const before = ranks[position - 1] ?? ranks[0] - 2
    void dispatch('edit', id, { rank: (before + (ranks[position] ?? before + 2)) / 2 })
  }

  return (
    <section className="card" aria-labelledby="up-next">
      <div className="bar">
        <h2 id="up-next">Up next</h2>
        {issues?.length === 0 && <small>Flag an issue to put it here.</small>}
      </div>
      <ol className="list up-next" {...focus}>
        {issues?.map((issue, at) => (
          <li
            key={issue.id}
            className={issue.done ? 'done' : undefined}
            draggable
            onDragStart={() => setDragged(issue.id)}
            onDragEnd={() => setDragged(undefined)}
            onDragOver={(event) => dragged && dragged !== issue.id && event.preventDefault()}
            onDrop={() => dragged && place(dragged, at)}
          >
            <span className="title">{issue.title}</span>
            <small>{nameOf(issue)}</small>
            <IconButton
              icon="up"
              label={`Move up: ${nameOf(issue)}`}
              off={at === 0}
              onClick={() => place(issue.id, at - 1)}
            />
            <IconButton
              icon="down"
              label={`Move down: ${nameOf(issue)}`}
              off={at === issues.length - 1}
              onClick={() => place(issue.id, at + 1)}
            />
            <IconButton
              icon="cross"
              label={`Remove: ${nameOf(issue)}`}
              onClick={() => dispatch('edit', issue.id, { rank: null })}
            />
          </li>
        ))}
      </ol>
    </section>
  )
}
