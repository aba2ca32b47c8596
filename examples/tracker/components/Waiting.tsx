/** @jsxImportSource react */
import { useDispatch, useQuery } from '../hooks.ts'
import type { Change } from '../model.ts'
import { ChangeLabel } from './ChangeLabel.tsx'
import { useRowFocus } from './focus.ts'
import { IconButton } from './IconButton.tsx'

const MOST_LISTED = 5

/** Lists the changes that have yet to reach the server, once one has failed to. Any sooner, each save would move the page. */
export function Waiting() {
  const dispatch = useDispatch()
  const { value: waiting = [] } = useQuery('durable/pending')
  const focus = useRowFocus<HTMLUListElement>()
  if (!waiting.some(({ tries }) => tries > 0)) return null
  return (
    <section className="card outbox" aria-labelledby="waiting">
      <div className="bar">
        <h2 id="waiting">Waiting</h2>
        <button onClick={() => dispatch('durable/retry')}>Retry now</button>
      </div>
      <ul className="list" aria-label="Waiting" {...focus}>
        {waiting.slice(0, MOST_LISTED).map((call) => (
          <li key={call.id}>
            <div className="grow">
              <ChangeLabel change={call as Change} />
              {call.error && <small>{call.error.message}</small>}
            </div>
            <IconButton icon="cross" label="Discard" onClick={() => dispatch('durable/cancel', call.id)} />
          </li>
        ))}
      </ul>
      {waiting.length > MOST_LISTED && <small className="bar">and {waiting.length - MOST_LISTED} more</small>}
    </section>
  )
}
