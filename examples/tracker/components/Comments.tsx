/** @jsxImportSource react */
import type { SubmitEvent } from 'react'
import { useDispatch, useQuery } from '../hooks.ts'

interface Props {
  id: string
  draft: string
  setDraft: (text: string) => void
}

export function Comments({ id, draft, setDraft }: Props) {
  const dispatch = useDispatch()
  const { value: comments, pending, error } = useQuery('comments', id)
  const { value: waiting } = useQuery('durable/pending')
  const isWaiting = (commentId: string) =>
    waiting?.some((call) => call.action === 'comment' && call.args[1].id === commentId)

  function onSubmit(event: SubmitEvent): void {
    event.preventDefault()
    if (!draft.trim()) return
    setDraft('')
    dispatch('comment', id, { id: crypto.randomUUID(), text: draft }).catch(() => setDraft(draft))
  }

  return (
    <section className="comments" aria-labelledby="comments">
      <h2 id="comments">Comments</h2>
      {pending && <small>Loading…</small>}
      {comments?.length === 0 && <small>None yet.</small>}
      <ul>
        {comments?.map((comment) => (
          <li key={comment.id}>
            {comment.text} {isWaiting(comment.id) && <small>· waiting</small>}
          </li>
        ))}
      </ul>
      {error && (
        <div className="bar">
          <p role="alert">The comments could not be loaded. {error.message}</p>
          <button onClick={() => dispatch('reloadComments')}>Try again</button>
        </div>
      )}
      <form className="bar" onSubmit={onSubmit}>
        <input
          className="grow"
          aria-label="Your comment"
          placeholder="Write a comment"
          value={draft}
          onChange={(event) => setDraft(event.target.value)}
        />
        <button>Comment</button>
      </form>
    </section>
  )
}
