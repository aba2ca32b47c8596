import { useState } from 'preact/hooks'
import { useEditing, type Editing } from './editing.ts'
import { useDispatch, useSelector } from './hooks.ts'
import { Item } from './Item.tsx'
import { inOrder } from './state.ts'

const BUSY_SECONDS = 3
const storageLabels = { saved: 'Saved', saving: 'Saving…', failed: 'Not saved' }

export function Todos() {
  const todos = inOrder(useSelector((state) => state.todos))
  const editing = useEditing()

  function add(text: string): void {
    const position = (todos.at(-1)?.position ?? 0) + 1
    editing.add({ id: crypto.randomUUID(), text, done: false, position })
  }

  return (
    <section class="card">
      <NewTodo onAdd={add} />
      {todos.length === 0 ? (
        <p class="placeholder">Nothing to do yet.</p>
      ) : (
        <ul class="list">
          {todos.map((todo) => (
            <Item key={todo.id} todo={todo} editing={editing} />
          ))}
        </ul>
      )}
      <Summary left={todos.filter(({ done }) => !done).length} storage={editing.storage} />
    </section>
  )
}

function NewTodo({ onAdd }: { onAdd: (text: string) => void }) {
  const [text, setText] = useState('')

  function add(event: Event): void {
    event.preventDefault()
    if (text.trim()) onAdd(text.trim())
    setText('')
  }

  return (
    <form class="bar" onSubmit={add}>
      <input
        id="new-todo"
        class="grow"
        aria-label="New todo"
        placeholder="What needs doing?"
        value={text}
        onInput={(event) => setText(event.currentTarget.value)}
      />
      <button>Add</button>
    </form>
  )
}

function Summary({ left, storage }: { left: number; storage: Editing['storage'] }) {
  const dispatch = useDispatch()
  const busy = useSelector((state) => state.busy)

  return (
    <div class="bar">
      <small class="grow">
        {left} left{' '}
        <span role="status" class={`badge ${busy || storage === 'failed' ? 'bad' : 'good'}`}>
          {busy ? 'Worker busy' : storageLabels[storage]}
        </span>
      </small>
      <button disabled={busy} onClick={() => dispatch('block', BUSY_SECONDS * 1000)}>
        Block the worker for {BUSY_SECONDS} s
      </button>
    </div>
  )
}
