/** @jsxImportSource react */
import { useLayoutEffect, useRef, type SubmitEvent } from 'react'
import { useAction, useField } from '../hooks.ts'
import { areas, priorities } from '../model.ts'
import { Choice } from './Choice.tsx'

export function Editor({ id }: { id: number }) {
  const [, setId] = useField('editor', 'id')
  const [title, setTitle] = useField('editor', 'form', 'title')
  const [description, setDescription] = useField('editor', 'form', 'description')
  const [area, setArea] = useField('editor', 'form', 'area')
  const [priority, setPriority] = useField('editor', 'form', 'priority')
  const [save, { pending, error }] = useAction('editor/save')

  const dialog = useRef<HTMLDialogElement>(null)
  useLayoutEffect(() => {
    const element = dialog.current
    element?.showModal()
    // Closing it before it is removed gives the focus back to the row.
    return () => element?.close()
  }, [])

  function onSubmit(event: SubmitEvent): void {
    event.preventDefault()
    if (!pending) void save()
  }

  return (
    <dialog ref={dialog} className="card" aria-labelledby="editor" onCancel={() => setId(null)}>
      <form onSubmit={onSubmit}>
        <h2 id="editor">Issue #{id}</h2>
        <label className="whole">
          <span>Title</span>
          <input value={title} onChange={(event) => setTitle(event.target.value)} />
        </label>
        <label className="whole">
          <span>Description</span>
          <textarea rows={4} value={description} onChange={(event) => setDescription(event.target.value)} />
        </label>
        <Choice label="Area" options={areas} value={area} onChange={setArea} />
        <Choice label="Priority" options={priorities} value={priority} onChange={setPriority} />
        <div className="bar whole">
          <p role="alert">{error?.message}</p>
          <button type="button" onClick={() => setId(null)}>
            Close
          </button>
          <button className="primary" aria-disabled={pending}>
            {pending ? 'Saving…' : 'Save'}
          </button>
        </div>
      </form>
    </dialog>
  )
}
