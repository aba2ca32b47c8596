/** @jsxImportSource react */
import { useEffect } from 'react'
import { useDispatch, useQuery } from '../hooks.ts'

/** A text field and a dialog keep the browser's own undo. */
const TYPING = 'input:not([type=checkbox]), textarea, dialog'

export function Undo() {
  const dispatch = useDispatch()
  const { value: history } = useQuery('history/status')

  useEffect(() => {
    function onKeyDown(event: KeyboardEvent): void {
      const key = event.key.toLowerCase()
      if (!(event.ctrlKey || event.metaKey) || event.altKey || (key !== 'z' && key !== 'y')) return
      if (document.activeElement?.closest(TYPING)) return
      event.preventDefault()
      void dispatch(key === 'y' || event.shiftKey ? 'history/redo' : 'history/undo')
    }
    addEventListener('keydown', onKeyDown)
    return () => removeEventListener('keydown', onKeyDown)
  }, [dispatch])

  return (
    <>
      <button title="Ctrl Z" aria-disabled={!history?.canUndo} onClick={() => dispatch('history/undo')}>
        Undo
      </button>
      <button title="Ctrl Y" aria-disabled={!history?.canRedo} onClick={() => dispatch('history/redo')}>
        Redo
      </button>
    </>
  )
}
