import { type Thread, useDispatch, useSelector, useStore } from './store.ts'
import { Table } from './Table.tsx'

interface Props {
  thread: Thread
  onMove: (to: Thread) => void
}

export function Cities({ thread, onMove }: Props) {
  const { setState } = useStore()
  const search = useSelector((state) => state.search)
  const starredOnly = useSelector((state) => state.starredOnly)
  const stars = useSelector((state) => state.starred.size)
  const loaded = useSelector((state) => !state.loading)

  return (
    <section class="card">
      <div class="bar">
        <input
          class="grow"
          type="search"
          aria-label="Search"
          placeholder="Search by city, region or country"
          value={search}
          onInput={(event) => setState({ search: event.currentTarget.value })}
        />
        <button aria-pressed={starredOnly} onClick={() => setState({ starredOnly: !starredOnly })}>
          ★ Starred ({stars})
        </button>
        <label>
          <input
            type="checkbox"
            role="switch"
            checked={thread === 'page'}
            onChange={(event) => onMove(event.currentTarget.checked ? 'page' : 'worker')}
          />
          Run on the page’s thread
        </label>
      </div>
      {loaded ? <Table /> : <Loading />}
    </section>
  )
}

function Loading() {
  const dispatch = useDispatch()
  const loading = useSelector((state) => state.loading)
  const failure = useSelector((state) => state.failure)

  return failure ? (
    <div class="placeholder tall">
      <p role="alert">The cities did not load. {failure}</p>
      <button onClick={() => dispatch('load')}>Try again</button>
    </div>
  ) : (
    <label class="placeholder tall waiting">
      <progress value={loading?.done || undefined} />
      {loading?.step}…
    </label>
  )
}
