import type { StoreError } from '../common/errors.ts'
import type { Store } from '../page/types.ts'
import type { Framework } from './framework.ts'
import { useSource } from './hooks.ts'
import { sameData } from './same-data.ts'
import type { QueryState } from './types.ts'

/** What a live query needs on top of the framework. They are apart so that they leave the bundle with it. */
interface QueryPrimitives {
  useEffect: (effect: () => () => void, dependencies: unknown[]) => void
  useState: <T>(initial: T) => [T, (update: (previous: T) => T) => void]
}

/** The last word from a watch, with the question that it answers. */
interface Answer {
  store: Store
  name: string
  args: unknown[]
  value: unknown
  error?: StoreError
}

/** Watches a query for as long as the component is mounted. */
export function useLiveQuery(
  framework: Framework,
  { useEffect, useState }: QueryPrimitives,
  name: string,
  givenArgs: unknown[],
): QueryState<unknown> {
  const [useMemo] = framework
  const [store] = useSource(framework)
  // Arguments are usually written inline, so they are new objects on each render. A render may be abandoned, so only
  // the effect notes which are in use.
  const watched = useMemo(() => ({ args: givenArgs }), [])
  const args = sameData(watched.args, givenArgs) ? watched.args : givenArgs
  const [lastAnswer, setAnswer] = useState<Answer | undefined>(undefined)

  // A value outlives its arguments, but not its query or store, whose values may have another shape.
  const ofThisQuery = (answer: Answer | undefined): Answer | undefined =>
    answer?.store === store && answer.name === name ? answer : undefined

  useEffect(() => {
    watched.args = args
    return store.watch(
      name,
      args,
      (value) => setAnswer(() => ({ store, name, args, value })),
      (error) => setAnswer((last) => ({ store, name, args, value: ofThisQuery(last)?.value, error })),
    )
  }, [store, name, args])

  const answer = ofThisQuery(lastAnswer)
  const pending = answer?.args !== args
  return useMemo(
    () => ({
      value: answer?.value,
      pending,
      error: pending ? undefined : answer?.error,
    }),
    [answer, pending],
  )
}
