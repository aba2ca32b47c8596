import { createStore, predictions, type PredictionMap, type Store } from 'sidesaga'
import type { ActionArgs, ActionName, ActionResult, AnyApp, Call } from 'sidesaga'
import { createInlineStore } from 'sidesaga/inline'
import { defineStore, replace, slice } from 'sidesaga/worker'
import { typeOf, worker } from './expect.ts'

interface Todo {
  title: string
  done: boolean
  due?: Date
}
interface Tree {
  name: string
  children: Tree[]
}
const state = {
  count: 0,
  form: { title: '', size: 'small' as 'small' | 'large', pair: ['', 0] as [string, number] },
  draft: null as Todo | null,
  byId: {} as Record<string, Todo>,
  rows: [] as Todo[],
  tree: { name: '', children: [] } as Tree,
  index: new Map<string, Todo>(),
  anything: undefined as unknown,
}
type State = typeof state

const add = (state: State, amount: number) => ({ count: state.count + amount })
const app = defineStore(
  { add, mark: (state, id: string, done: boolean) => ({ byId: { [id]: { ...state.byId[id], done } } }) },
  {
    state,
    slices: {
      user: slice({ state: { name: '' }, actions: { rename: (_user, name: string) => ({ name }) } }),
    },
  },
)
type App = typeof app

const store = createStore<App>({}, worker, {
  optimistic: predictions({
    add,
    mark(state, id, done) {
      typeOf(id).is<string>()
      typeOf(done).is<boolean>()
      return id in state.byId && { byId: { ...state.byId, [id]: { ...state.byId[id], done } } }
    },
    'user/rename': (state, name) => ({ user: { ...state.user, name } }),
  }),
})
const map: PredictionMap<App> = { add: (state) => replace(state) }
const optimistic = predictions<App>(map)
createStore<App>({}, worker, { optimistic })
createInlineStore({}, app, { optimistic })
createInlineStore({}, app, { optimistic: predictions({ add: (state, by) => ({ count: state.count + by }) }) })
createStore({ count: 0 }, worker, { optimistic: predictions({ add }) })
createStore({ count: 0 }, worker, {
  optimistic: predictions({ up: (state: { count: number }) => ({ count: state.count + 1 }) }),
})
// @ts-expect-error: no such action
createStore<App>({}, worker, { optimistic: predictions({ ad: add }) })
// @ts-expect-error: a wrong patch
createStore<App>({}, worker, { optimistic: predictions({ add: () => ({ count: 'one' }) }) })
// @ts-expect-error: a wrong argument
predictions<App>({ add: (_state, text: string) => ({ count: text.length }) })
// @ts-expect-error: it must answer at once
predictions<App>({ add: async () => ({ count: 1 }) })

declare const id: string
declare const at: number
declare const field: 'title' | 'size'
typeOf(store.setIn(['count'], 1)).is<Promise<void>>()
void store.setIn(['form', 'size'], 'large')
void store.setIn(['form', field], 'large')
void store.setIn(['form', 'pair', 1], 2)
void store.setIn(['byId', id, 'done'], true)
void store.setIn(['byId', 7, 'due'], undefined)
void store.setIn(['byId', id], { title: '', done: false })
void store.setIn(['rows', at, 'title'], '')
void store.setIn(['rows', 0, 'title'], '')
void store.setIn(['draft', 'title'], '')
void store.setIn(['draft'], null)
void store.setIn(['user', 'name'], '')
void store.setIn(['tree', 'children', 0, 'children', 1, 'children', 2, 'name'], '')
void store.setIn(['anything', 'at', 0], 1)
// @ts-expect-error: an empty path
void store.setIn([], state)
// @ts-expect-error: no such key
void store.setIn(['form', 'titel'], '')
// @ts-expect-error: a wrong value
void store.setIn(['form', 'size'], 'medium')
// @ts-expect-error: a wrong value in a tuple
void store.setIn(['form', 'pair', 0], 2)
// @ts-expect-error: an array takes indexes
void store.setIn(['rows', 'length'], 0)
// @ts-expect-error: a path does not lead into a string
void store.setIn(['form', 'title', 'length'], 0)
// @ts-expect-error: nor into a Map
void store.setIn(['index', 'size'], 0)
// @ts-expect-error: a path of unknown segments
void store.setIn([id], 0)

declare const untyped: Store
declare const segments: (string | number)[]
void untyped.setIn(['any', 0, 'path'], 1)
void untyped.setIn(segments, 1)

// Programs that wrap `dispatch`, or pass it on.
export const wrapped = <Any extends AnyApp, Name extends ActionName<Any>>(
  { dispatch }: Store<Any>,
  name: Name,
  ...args: ActionArgs<Any, Name>
): Call<ActionResult<Any, Name>> => dispatch(name, ...args)
export const ofObject = <Action extends { type: string }>(action: Action & { id: number }) =>
  untyped.dispatch(action)
export const ofThunk = <Thunk extends () => number>(thunk: Thunk): number => store.dispatch(thunk)
export const takesObjects: (action: { type: 'any' }) => unknown = untyped.dispatch
export const takesThunks: (thunk: () => void) => unknown = store.dispatch
export const takesInit: (name: '@init', patch: { count: number }) => unknown = store.dispatch
typeOf(store.dispatch<number>(() => 1)).is<number>()
void store.dispatch<'add'>('add', 1)
void untyped.dispatch(id)
// @ts-expect-error: a string is no thunk
void store.dispatch(id)
// @ts-expect-error: a wrong patch
void store.dispatch('@init', { count: '' })
