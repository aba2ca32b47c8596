// Each directive gives words that the compiler's error must have. types.test.ts checks those, and the error's length.
import { replace, withTypes } from 'sidesaga/worker'
import { put } from './issues/effects.ts'

export function* inASlice(id: string) {
  // @ts-expect-error state.phase cannot be 'svaing'
  yield* put({ phase: 'svaing' })
  // @ts-expect-error state.phase cannot be just any string
  yield* put({ phase: id })
  // @ts-expect-error state has no field lastColsed
  yield* put({ phase: 'idle', lastColsed: 'a' })
  // @ts-expect-error state.byId.*.status cannot be 'opne'
  yield* put({ byId: { [id]: { id, title: '', status: 'opne', labels: [] } } })
  // @ts-expect-error state.byId.a.labels[] cannot be 1
  yield* put({ byId: { a: { id, title: '', status: 'open', labels: [1] } } })
  // @ts-expect-error state.byId.a lacks a field
  yield* put({ byId: { a: { id } } })
  // @ts-expect-error state.phase cannot be 'svaing'
  yield* put(() => ({ phase: 'svaing' }))
  // @ts-expect-error state has no field lastColsed
  yield* put((issues) => ({ phase: issues.phase, lastColsed: 'a' }))
  // @ts-expect-error state has no field phaes
  yield* put({ phaes: 'idle', byId: 1, lastClosed: 2 })
  // @ts-expect-error state lacks a field
  yield* put(replace({ phase: 'idle' }))
  // @ts-expect-error state cannot be 5
  yield* put(5)
}

interface Tree {
  name: string
  children: Tree[]
}

/** Its type has no name, so the compiler would spell it out. */
const state = {
  name: '',
  account: { displayName: '', address: { street: '', postcode: '', country: 'se' as 'se' | 'no' }, age: 0 },
  preferences: { colourScheme: 'light' as 'light' | 'dark', notifications: { byMail: true, byPush: false } },
  request: { kind: 'idle' } as { kind: 'idle' } | { kind: 'failed'; error: Error },
  folders: [] as Tree[],
  selected: null as { id: number } | null,
  seen: new Map<string, Date>(),
}

export function* inABigState() {
  const { put } = withTypes<{ state: typeof state }>()
  yield* put({ request: { kind: 'failed', error: new Error() }, selected: null, seen: new Map() })
  yield* put({ folders: [{ name: '', children: [] }] as const })
  yield* put(state.name ? { name: '' } : replace(state))
  // @ts-expect-error state.name cannot be just any number
  yield* put((state) => ({ ...state, name: 1 }))
  // @ts-expect-error state.account cannot be null
  yield* put({ account: null })
  // @ts-expect-error state.account.address.country cannot be 'dk'
  yield* put({ account: { ...state.account, address: { ...state.account.address, country: 'dk' } } })
  // @ts-expect-error state.selected cannot be an array
  yield* put({ selected: state.folders })
  // @ts-expect-error state.name cannot be an object
  yield* put({ name: state })
  // @ts-expect-error state.request lacks a field
  yield* put({ request: {} })
  // @ts-expect-error this does not fit the state
  yield* put({ request: { kind: 'failed' } })
  // @ts-expect-error state.seen cannot be this value
  yield* put({ seen: new Set<string>() })
}

export function* inAList() {
  const { put } = withTypes<{ state: string[] }>()
  // @ts-expect-error state[] cannot be just any number
  yield* put((list) => [...list, 1])
}

export function* inAGenericHelper<Item extends { id: string }>(item: Item) {
  const { put } = withTypes<{ state: { items: Item[]; last?: Item } }>()
  yield* put({ last: item })
  yield* put(({ items }) => ({ items: [...items, item] }))
}

export function* inADictionary(id: string) {
  const { put } = withTypes<{ state: Record<string, number> }>()
  yield* put((counts) => ({ [id]: counts[id] + 1, 7: 0 }))
  // @ts-expect-error state.* cannot be 'one'
  yield* put({ [id]: 'one' as const })
}
