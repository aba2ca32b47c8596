import { useState } from 'preact/hooks'
import { useDispatch, useSelector } from './hooks.ts'
import { Item } from './Item.tsx'

const BUSY_SECONDS = 3
const storageLabels = { saved: 'Saved', saving: 'Saving…', failed: 'Not saved' }

export function Todos() {
  const todos = useSelector((state) => state.todos)

  return (
    <section class="card">
      <NewTodo />
      {todos.length === 0 ? (
        <p class="placeholder">Nothing to do yet.</p>
      ) : (
        <ul class="list">
          {todos.map((todo) => (
            <Item key={todo.id} todo={todo} />
          ))}
        </ul>
      )}
      <Summary />
    </section>
  )
}

function NewTodo() {
  const dispatch = useDispatch()
  const [text, setText] = useState('')

  function add(event: Event): void {
    event.preventDefault()
    if (text.trim()) void dispatch('add', text.trim())
    setText('')
  }

  return (
    <form class="bar" onSubmit={add}>
      <input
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

function Summary() {
  const dispatch = useDispatch()
  const { todos, storage, busy } = useSelector((state) => state)

  return (
    <div class="bar">
      <small class="grow">
        {todos.filter(({ done }) => !done).length} left{' '}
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
