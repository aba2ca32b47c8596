/** @jsxImportSource react */
import { useAction, useField, useQuery, useSelector } from '../hooks.ts'

/** Tells what has yet to reach the server, from this tab or any other. */
export function Sync() {
  const { value: waiting } = useQuery('durable/pending')
  const connection = useSelector((state) => state.connection)
  const refused = useSelector((state) => state.refusals.size)
  const count = waiting?.length ?? 0
  const isRetrying = waiting?.some(({ tries }) => tries > 0)

  function summary(): [tone: string, text: string] {
    if (connection === 'lost') return ['bad', count ? `Offline · ${count} waiting` : 'Offline']
    if (count) return ['warn', `${isRetrying ? 'Retrying' : 'Saving'} ${count}…`]
    if (refused) return ['bad', `${refused} refused`]
    return waiting && connection === 'live' ? ['good', 'Up to date'] : ['', 'Connecting…']
  }
  const [tone, text] = summary()

  return (
    <section className="card sync" aria-labelledby="server">
      <div className="bar">
        <h2 id="server">Server</h2>
        <span role="status" className={`badge ${tone}`}>
          {text}
        </span>
      </div>
      <Switches />
    </section>
  )
}

function Switches() {
  const [isCut, setIsCut] = useField('isCut')
  const hasActivity = useSelector((state) => state.hasActivity)
  const isLive = useSelector((state) => state.connection === 'live')
  const [setActivity, { error }] = useAction('setActivity')
  return (
    <div className="bar">
      <label>
        <input type="checkbox" checked={isCut} onChange={(event) => setIsCut(event.target.checked)} />
        Cut the connection
      </label>
      <label>
        <input
          type="checkbox"
          checked={hasActivity}
          disabled={!isLive}
          onChange={(event) => setActivity(event.target.checked)}
        />
        Simulate activity
      </label>
      {error && <small role="alert">{error.message}</small>}
    </div>
  )
}
