/** @jsxImportSource react */
import { listRows } from 'sidesaga/table'
import { useDispatch, useSelector } from '../hooks.ts'
import { ChangeLabel } from './ChangeLabel.tsx'

/** The changes that the server would not take, and that have therefore gone from the list. */
export function Refusals() {
  const dispatch = useDispatch()
  const refusals = useSelector((state) => listRows(state.refusals))
  return (
    <ul className="refusals" aria-label="Refused">
      {refusals.map(({ key, change, reason }) => (
        <li key={key} className="notice">
          <p role="alert">
            <ChangeLabel change={change} /> was refused. {reason}
          </p>
          <button onClick={() => dispatch('retry', key)}>Retry</button>
          <button onClick={() => dispatch('dismiss', key)}>Discard</button>
        </li>
      ))}
    </ul>
  )
}
