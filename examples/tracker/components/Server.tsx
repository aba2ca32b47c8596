/** @jsxImportSource react */
import { useDispatch, useField, useSelector } from '../hooks.ts'
import { Choice } from './Choice.tsx'

const delays = [0, 300, 2000, 5000]
const summaries = { loading: 'Loading…', ready: 'Up to date', failed: 'Could not load' }

export function Server() {
  const dispatch = useDispatch()
  const [delay, setDelay] = useField('network', 'delay')
  const [fails, setFails] = useField('network', 'fails')
  const status = useSelector((state) => state.issues.status)
  const saving = useSelector((state) => state.issues.saving)

  return (
    <section className="card server" aria-labelledby="server">
      <div className="bar">
        <h2 id="server">Server</h2>
        <span role="status" className="badge" data-status={saving ? 'saving' : status}>
          {saving ? `Saving ${saving}…` : summaries[status]}
        </span>
      </div>
      <div className="bar">
        <Choice
          label="Delay"
          options={delays}
          value={delay}
          onChange={setDelay}
          nameOf={(ms) => `${ms} ms`}
        />
        <button onClick={() => dispatch('issues/refresh')}>Refresh</button>
        <label>
          <input type="checkbox" checked={fails} onChange={(event) => setFails(event.target.checked)} />
          Fail every request
        </label>
      </div>
    </section>
  )
}
