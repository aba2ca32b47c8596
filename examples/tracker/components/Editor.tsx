/** @jsxImportSource react */
import { useLayoutEffect, useRef, useState, type SubmitEvent, type SyntheticEvent } from 'react'
import { getRow, listRows } from 'sidesaga/table'
import { useAction, useQuery, useSelector } from '../hooks.ts'
import { areas, LONGEST_TITLE, priorities, type Fields } from '../model.ts'
import { Choice } from './Choice.tsx'
import { Comments } from './Comments.tsx'
import { Refusals } from './Refusals.tsx'
import { nameOf } from './words.ts'

const blank: Fields = {
  title: '',
  description: '',
  area: 'Billing',
  priority: 'Normal',
  assignee: null,
  done: false,
  rank: null,
  removed: false,
}

interface Props {
  id: string
  isNew?: boolean
  onClose: () => void
}

export function Editor(props: Props) {
  const { value: issue, pending } = useQuery('issue', props.id)
  return !pending && <Form {...props} fields={props.isNew ? blank : (issue ?? blank)} name={nameOf(issue)} />
}

/** It holds only what the user has changed. The other fields follow the issue, and are not sent. */
function Form({ id, isNew, onClose, fields, name }: Props & { fields: Fields; name: string }) {
  const [changes, setChanges] = useState<Partial<Fields>>({})
  const [draft, setDraft] = useState('')
  const teams = useSelector((state) => state.teams)
  const [create, creating] = useAction('create')
  const [edit, editing] = useAction('edit')
  const { pending, error } = isNew ? creating : editing
  const shown = { ...fields, ...changes }
  const change = (more: Partial<Fields>): void => setChanges({ ...changes, ...more })
  const isChanged = Object.keys(changes).length > 0

  const dialog = useRef<HTMLDialogElement>(null)
  useLayoutEffect(() => {
    const element = dialog.current
    element?.showModal()
    // Closing it before it is removed gives the focus back to the row.
    return () => element?.close()
  }, [])

  function leave(event: SyntheticEvent): void {
    event.preventDefault()
    if (!(isChanged || draft) || confirm('Discard what you have typed?')) onClose()
  }

  function onSubmit(event: SubmitEvent): void {
    event.preventDefault()
    if (pending) return
    const saving = isNew ? create(id, shown) : isChanged && edit(id, changes)
    const done = (): void => (draft ? setChanges({}) : onClose())
    Promise.resolve(saving).then(done, () => {})
  }

  return (
    <dialog
      ref={dialog}
      className="card"
      aria-labelledby="editor"
      onKeyDown={(event) => event.key === 'Escape' && leave(event)}
      onCancel={leave}
    >
      <form onSubmit={onSubmit}>
        <h2 id="editor">{isNew ? 'New issue' : `Issue ${name}`}</h2>
        <label className="whole">
          <span>Title</span>
          <input
            required
            maxLength={LONGEST_TITLE}
            value={shown.title}
            onChange={(event) => change({ title: event.target.value })}
          />
        </label>
        <label className="whole">
          <span>Description</span>
          <textarea
            rows={2}
            value={shown.description}
            onChange={(event) => change({ description: event.target.value })}
          />
        </label>
        <Choice label="Area" options={areas} value={shown.area} onChange={(area) => change({ area })} />
        <Choice
          label="Priority"
          options={priorities}
          value={shown.priority}
          onChange={(priority) => change({ priority })}
        />
        <Choice
          label="Assignee"
          options={[null, ...listRows(teams).map((team) => team.id)]}
          value={shown.assignee}
          onChange={(assignee) => change({ assignee })}
          nameOf={(team) => (team && getRow(teams, team)?.name) ?? 'Unassigned'}
        />
        <div className="bar whole">
          <p role="alert">{error?.message}</p>
          <button type="button" onClick={leave}>
            Close
          </button>
          <button className="primary">Save</button>
        </div>
      </form>
      {!isNew && <Comments id={id} draft={draft} setDraft={setDraft} />}
      <Refusals />
    </dialog>
  )
}
