/** @jsxImportSource react */
import { useEffect } from 'react'
import { useDispatch, useQuery, useSelector } from '../hooks.ts'

/** A text field and a dialog keep the browser's own undo. */
const TYPING = 'input:not([type=checkbox]), textarea, dialog'

export function Undo() {
  const dispatch = useDispatch()
  const { value: history } = useQuery('history/status')
  const isSaving = useSelector((state) => state.issues.saving > 0)

  useEffect(() => {
    function onKeyDown(event: KeyboardEvent): void {
      const key = event.key.toLowerCase()
      if (!(event.ctrlKey || event.metaKey) || event.altKey || (key !== 'z' && key !== 'y')) return
      if (document.activeElement?.closest(TYPING)) return
      event.preventDefault()
      void dispatch('issues/travel', key === 'y' || event.shiftKey ? 'redo' : 'undo')
    }
    addEventListener('keydown', onKeyDown)
    return () => removeEventListener('keydown', onKeyDown)
  }, [dispatch])

  return (
    <div className="undo">
      {/* A change that waits for the server is not in the history yet, and the undo will wait for it. */}
      <button
        aria-disabled={!history?.canUndo && !isSaving}
        onClick={() => dispatch('issues/travel', 'undo')}
      >
        Undo <kbd>Ctrl Z</kbd>
      </button>
      <button aria-disabled={!history?.canRedo} onClick={() => dispatch('issues/travel', 'redo')}>
        Redo <kbd>Ctrl Y</kbd>
      </button>
    </div>
  )
}
