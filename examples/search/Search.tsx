/** @jsxImportSource react */
import { useState } from 'react'
import { useAction, useDispatch, useSelector } from './hooks.ts'
import { isNetwork, type Network, networks } from './protocol.ts'
import type { Result } from './state.ts'

const messages = {
  idle: 'Type part of a country’s name.',
  loading: 'Searching…',
  done: 'No country matches.',
  cancelled: 'You cancelled the search.',
  timeout: 'The server took too long.',
  failed: 'Every try failed.',
}

export function Search() {
  const dispatch = useDispatch()
  const [run, { pending }] = useAction('search')
  const committed = useSelector((state) => state.result)
  // A search that was cancelled from outside, as by the inspector, has left its status behind. The call knows better.
  const result: Result = committed.status === 'loading' && !pending ? { status: 'cancelled' } : committed
  const [text, setText] = useState('')
  const [network, setNetwork] = useState<Network>('good')

  function search(nextText: string, nextNetwork: Network): void {
    setText(nextText)
    setNetwork(nextNetwork)
    void run(nextText.trim(), nextNetwork)
  }

  return (
    <section className="card" aria-label="Search">
      <div className="bar">
        <input
          className="grow"
          type="search"
          aria-label="Country"
          placeholder="Find a country"
          value={text}
          onChange={({ target }) => search(target.value, network)}
        />
        <label>
          Network
          <select
            value={network}
            onChange={({ target }) => isNetwork(target.value) && search(text, target.value)}
          >
            {Object.entries(networks).map(([name, label]) => (
              <option key={name} value={name}>
                {label}
              </option>
            ))}
          </select>
        </label>
        <button disabled={result.status !== 'loading'} onClick={() => dispatch('cancel')}>
          Cancel
        </button>
      </div>
      <Outcome result={result} onRetry={() => search(text, network)} />
    </section>
  )
}

function Outcome({ result, onRetry }: { result: Result; onRetry: () => void }) {
  if (result.status === 'done' && result.hits.length > 0) {
    return (
      <ul className="list">
        {result.hits.map(({ code, name }) => (
          <li key={code}>
            <span className="grow">{name}</span>
            <small className="badge">{code}</small>
          </li>
        ))}
      </ul>
    )
  }

  const failed = result.status === 'failed' || result.status === 'timeout'
  return (
    <div className="placeholder">
      {result.status === 'loading' && <progress aria-label="Searching" />}
      <p role={failed ? 'alert' : 'status'}>
        {messages[result.status]} {result.status === 'failed' && result.reason}
      </p>
      {(failed || result.status === 'cancelled') && <button onClick={onRetry}>Try again</button>}
    </div>
  )
}
