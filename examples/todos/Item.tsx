import { useDispatch, useSelector, useStore } from './hooks.ts'
import type { Todo } from './state.ts'

export function Item({ todo: { id, text, done } }: { todo: Todo }) {
  const dispatch = useDispatch()
  const { setState } = useStore()
  const draft = useSelector((state) => (state.draft?.id === id ? state.draft.text : null))

  const discard = () => setState({ draft: null })

  function finish(): void {
    if (draft !== null) void dispatch('rename', id, draft.trim() || text)
  }

  function onKeyDown({ key, isComposing }: KeyboardEvent): void {
    if (isComposing) return
    if (key === 'Enter') finish()
    if (key === 'Escape') void discard()
  }

  return (
    <li class={done ? 'done' : undefined}>
      <input
        type="checkbox"
        aria-label={`Done: ${text}`}
        checked={done}
        onChange={() => dispatch('mark', id, !done)}
      />
      {/* `setState` shows at once and no older echo undoes it, so the caret stays put however slow the worker is. */}
      <input
        class="grow"
        aria-label="Todo"
        value={draft ?? text}
        onInput={(event) => setState({ draft: { id, text: event.currentTarget.value } })}
        onKeyDown={onKeyDown}
        onBlur={finish}
      />
      <button class="plain" aria-label={`Remove: ${text}`} onClick={() => dispatch('remove', id)}>
        ✕
      </button>
    </li>
  )
}
