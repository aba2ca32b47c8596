import { Lease } from '../observers/lease.ts'
import { observeQuery, Reader, type QueryObserver, type QueryState } from '../observers/query.ts'
import { subscribeToNothing, useSource, type Framework } from './framework.ts'

/** The observers of one hook. A render may be abandoned, and one that is hidden does not subscribe. */
interface Observers {
  subscribed?: QueryObserver
  rendered?: QueryObserver
}

function useQueryObserver(framework: Framework, name: string, args: unknown[]): [QueryObserver, Observers] {
  const { store } = useSource(framework)
  const known = framework.useMemo((): Observers => ({}), [])
  const { subscribed, rendered } = known
  if (rendered === subscribed || !(rendered instanceof Reader && rendered.asks(store, name, args))) {
    known.rendered = observeQuery(store, name, args, subscribed)
  }
  return [known.rendered!, known]
}

/** Watches a query for as long as the component is mounted. */
export function useLiveQuery(framework: Framework, name: string, args: unknown[]): QueryState<unknown> {
  const [observer, known] = useQueryObserver(framework, name, args)
  const subscribe = framework.useMemo(
    () => (listener: () => void) => (known.subscribed = observer).subscribe(listener),
    [observer],
  )
  return framework.useSyncExternalStore(subscribe, observer.get, () => observer.serverState)
}

/** Gives a live query's value. It suspends until there is one for these arguments, and throws the query's errors. */
export function useSuspendingQuery(framework: Framework, name: string, args: unknown[]): unknown {
  const { useMemo, useSyncExternalStore } = framework
  const { store, getServerState } = useSource(framework)
  const [reader, known] = useQueryObserver(framework, name, args)
  if (!(reader instanceof Reader))
    throw new TypeError(`useSuspenseQuery("${name}") cannot skip. Use useQuery.`)
  const isHydrating = useSyncExternalStore(subscribeToNothing, no, yes)

  // A hidden component shows what it has loaded, though its watch has ended.
  const { query } = reader
  const needsNoLease =
    (reader.isSubscribed && !query.isPendingAgain) || (!query.isWatched && query.result && !query.error)
  const lease = needsNoLease ? undefined : Lease.renew(query)
  lease?.throwUnlessReady(framework.rendersPerError)

  const subscribe = useMemo(
    () => (listener: () => void) => {
      known.subscribed = reader
      const unsubscribe = reader.subscribe(listener, lease?.request)
      Lease.end(reader.query)
      return () => {
        // Preact unmounts the siblings of a component that suspends. Without their values they would suspend it in turn.
        if (Lease.isAnyAwaited(store)) Lease.renew(reader.query)
        unsubscribe()
      }
    },
    [reader],
  )
  const getOutcome = (): unknown => reader.query.error ?? reader.get().value
  const outcome = useSyncExternalStore(subscribe, getOutcome, getOutcome)
  if (query.error) throw query.error
  const hasMovedOn = isHydrating && getServerState() !== store.getState()
  return lease && hasMovedOn ? lease.valueOver(getServerState()) : outcome
}

const yes = (): boolean => true
const no = (): boolean => false
