/** @jsxImportSource react */
import { useState } from 'react'
import { noFilter } from '../filter.ts'
import { Counts } from './Counts.tsx'
import { Editor } from './Editor.tsx'
import { Filters } from './Filters.tsx'
import { IssueList } from './IssueList.tsx'
import { useSteadyClicks } from './pointer.ts'
import { Refusals } from './Refusals.tsx'
import { Sync } from './Sync.tsx'
import { Undo } from './Undo.tsx'
import { UpNext } from './UpNext.tsx'
import { Waiting } from './Waiting.tsx'

export function Tracker() {
  const [filter, setFilter] = useState(noFilter)
  const [open, setOpen] = useState<{ id: string; isNew?: boolean }>()
  return (
    <div className="columns" onClickCapture={useSteadyClicks()}>
      <div className="commands">
        <button className="primary" onClick={() => setOpen({ id: crypto.randomUUID(), isNew: true })}>
          New issue
        </button>
        <Undo />
      </div>
      <section className="card issues" aria-label="Issues">
        <Filters filter={filter} onChange={setFilter} />
        <IssueList filter={filter} onOpen={setOpen} />
      </section>
      <Sync />
      <aside>
        <Waiting />
        <UpNext />
        <Counts />
      </aside>
      {open ? <Editor key={open.id} {...open} onClose={() => setOpen(undefined)} /> : <Refusals />}
    </div>
  )
}
