/*
 * redux-saga's exports have the names of ours, so an editor easily imports the wrong one. They are plain objects, and
 * would pass for data: a `delay` would return at once, and a returned `put` would be committed as a patch.
 */

interface ReduxSagaEffect {
  '@@redux-saga/IO': boolean
  type: string
  payload?: { fn?: { name: string }; detached?: boolean }
}

export const isReduxSagaEffect = (given: unknown): given is ReduxSagaEffect =>
  !!(given as ReduxSagaEffect | undefined)?.['@@redux-saga/IO']

export const wrongImport = (effect: ReduxSagaEffect): TypeError =>
  new TypeError(
    `Got ${effect.type} from redux-saga/effects. Import ${exportOf(effect)} from 'sidesaga/worker' instead.`,
  )

/** Which of redux-saga's exports made an effect. Its helpers are a `call` or a `fork` of a function of its own. */
function exportOf({ type, payload }: ReduxSagaEffect): string {
  const helper =
    /^(delay(?=P$)|(takeEvery|takeLatest|takeLeading|retry|debounce|throttle)(?=(Helper)?(\$\d+)?$))/
  const named = helper.exec(payload?.fn?.name ?? '')?.[0]
  if (named) return named
  if (payload?.detached) return 'spawn'
  return type.toLowerCase().replace(/_(.)/g, (_, letter: string) => letter.toUpperCase())
}

export function refuseReduxSagaEnd(item: unknown): void {
  if ((item as { type?: unknown } | undefined)?.type !== '@@redux-saga/CHANNEL_END') return
  throw new TypeError("A channel got END from redux-saga. Import END from 'sidesaga/worker' instead.")
}
