import { ignore } from '../common/functions.ts'
import type { Framework, Subscribe } from './framework.ts'
import { PENDING, Reader, useInUse, type UseEffect } from './reader.ts'
import { skip } from './skip.ts'
import type { QueryState } from './types.ts'

const SKIPPED: QueryState<never> = { value: undefined, pending: false, error: undefined }
const getSkipped = (): QueryState<unknown> => SKIPPED
const getPending = (): QueryState<unknown> => PENDING
const subscribeToNothing: Subscribe = () => ignore

/** Watches a query for as long as the component is mounted. */
export function useLiveQuery(
  framework: Framework,
  useEffect: UseEffect,
  name: string,
  args: unknown[],
): QueryState<unknown> {
  const [, useSyncExternalStore] = framework
  const { store, inUse } = useInUse(framework)
  const reader = args.includes(skip) ? undefined : Reader.for(store, name, args, inUse.reader)
  const state = useSyncExternalStore(
    reader?.subscribe ?? subscribeToNothing,
    reader?.getState ?? getSkipped,
    reader ? getPending : getSkipped,
  )
  useEffect(() => {
    inUse.reader = reader
    return reader?.mount()
  }, [reader])
  return state
}
