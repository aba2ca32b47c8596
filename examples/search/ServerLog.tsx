/** @jsxImportSource react */
import { useSelector } from './hooks.ts'

const tones = { waiting: '', answered: 'good', failed: 'bad', aborted: 'bad' }

export function ServerLog() {
  const log = useSelector((state) => state.log)

  return (
    <section className="card" aria-labelledby="log-title">
      <h2 className="bar" id="log-title">
        What the server saw
      </h2>
      {log.length === 0 ? (
        <p className="placeholder">No requests yet.</p>
      ) : (
        <ul className="list">
          {log.map(({ id, text, outcome }) => (
            <li key={id}>
              <small>#{id}</small>
              <q className="grow">{text}</q> <span className={`badge ${tones[outcome]}`}>{outcome}</span>
            </li>
          ))}
        </ul>
      )}
    </section>
  )
}
