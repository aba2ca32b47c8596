import { useLayoutEffect, useRef } from 'preact/hooks'
import type { Editing } from './editing.ts'
import type { Todo } from './state.ts'

export function Item({ todo: { id, text, done }, editing }: { todo: Todo; editing: Editing }) {
  const row = useRef<HTMLLIElement>(null)
  /** What Escape goes back to. Each key is stored as it is typed, so there is no draft to discard. */
  const textBefore = useRef<string | undefined>(undefined)

  useLayoutEffect(() => {
    const element = row.current!
    return () => passFocusOn(element)
  }, [])

  function type(typed: string): void {
    textBefore.current ??= text
    editing.change(id, { text: typed.replaceAll('\n', ' ') })
  }

  function finish(wanted: string): void {
    const final = wanted || textBefore.current
    if (textBefore.current !== undefined && final !== text) editing.change(id, { text: final })
    textBefore.current = undefined
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.isComposing || (event.key !== 'Enter' && event.key !== 'Escape')) return
    event.preventDefault()
    finish(event.key === 'Enter' ? text.trim() : '')
  }

  return (
    <li ref={row} class={done ? 'done' : undefined}>
      <input
        type="checkbox"
        aria-label={`Done: ${text}`}
        checked={done}
        onChange={(event) => editing.change(id, { done: event.currentTarget.checked })}
      />
      <div class="grow text" data-text={text}>
        <textarea
          aria-label="Todo"
          rows={1}
          value={text}
          onInput={(event) => type(event.currentTarget.value)}
          onKeyDown={onKeyDown}
          onBlur={() => finish(text.trim())}
        />
      </div>
      {/* The second half of a double click would hit the row that has moved up. */}
      <button
        class="plain"
        aria-label={`Remove: ${text}`}
        onClick={({ detail }) => detail < 2 && editing.remove(id)}
      >
        ✕
      </button>
    </li>
  )
}

/** A row that is about to go hands the focus to a neighbour's checkbox, or else to the field for a new todo. */
function passFocusOn(row: HTMLLIElement): void {
  if (!row.contains(document.activeElement)) return
  const neighbour = row.nextElementSibling ?? row.previousElementSibling
  const next = neighbour?.querySelector('input') ?? document.getElementById('new-todo')
  next?.focus()
}
