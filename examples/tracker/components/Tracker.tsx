/** @jsxImportSource react */
import { useDispatch, useSelector } from '../hooks.ts'
import { Editor } from './Editor.tsx'
import { Filters } from './Filters.tsx'
import { IssueList } from './IssueList.tsx'
import { Server } from './Server.tsx'
import { Undo } from './Undo.tsx'
import { UpNext } from './UpNext.tsx'

export function Tracker() {
  const openId = useSelector((state) => state.editor.id)
  return (
    <div className="columns">
      <Undo />
      <section className="card issues" aria-label="Issues">
        <Filters />
        <IssueList />
      </section>
      <aside>
        <UpNext />
        <Server />
      </aside>
      {openId !== null && <Editor key={openId} id={openId} />}
      <Notice />
    </div>
  )
}

function Notice() {
  const dispatch = useDispatch()
  const notice = useSelector((state) => state.notice)
  if (!notice) return null
  return (
    <div className="notice toast">
      <p role="alert">{notice}</p>
      <button onClick={() => dispatch('notice/dismiss')}>Dismiss</button>
    </div>
  )
}
