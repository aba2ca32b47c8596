import { useLayoutEffect } from 'preact/hooks'
import { useAction, useDispatch } from './hooks.ts'
import type { Todo } from './state.ts'

export interface Editing {
  add: (todo: Todo) => void
  change: (id: string, patch: Partial<Todo>) => void
  remove: (id: string) => void
  storage: 'saved' | 'saving' | 'failed'
}

/** The page keeps track of what is stored, since a busy worker does not even know of the latest edits. */
export function useEditing(): Editing {
  const dispatch = useDispatch()
  const [save, { pending, error }] = useAction('save')

  useLayoutEffect(() => {
    if (!pending) return undefined
    const askFirst = (event: Event) => event.preventDefault()
    addEventListener('beforeunload', askFirst)
    return () => removeEventListener('beforeunload', askFirst)
  }, [pending])

  const thenSave =
    <Args extends unknown[]>(edit: (...args: Args) => unknown) =>
    (...args: Args): void => {
      edit(...args)
      void save()
    }

  return {
    add: thenSave((todo) => dispatch('add', todo)),
    change: thenSave((id, patch) => dispatch('change', id, patch)),
    remove: thenSave((id) => dispatch('remove', id)),
    storage: pending ? 'saving' : error ? 'failed' : 'saved',
  }
}
