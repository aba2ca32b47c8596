import { defineStore, getContext, put } from 'sidesaga/worker'
import { withTypes } from '#library'

export const initialState = {
  count: 0,
  text: '',
  ids: [1, 2, 3],
  byId: { 1: { name: 'Ada' }, 2: { name: 'Brian' }, 3: { name: 'Cleo' } } as Record<number, { name: string }>,
}

export type State = typeof initialState

export const app = defineStore(
  {
    increment: (state) => ({ count: state.count + 1 }),
    add: (state, amount: number) => ({ count: state.count + amount }),
    type: (_state, text: string) => ({ text }),
    countArguments: (_state, ...args: unknown[]) => ({ text: `${args.length} arguments` }),
    rename: (state, id: number, name: string) => ({ byId: { ...state.byId, [id]: { name } } }),
    remove(state, id: number) {
      const { [id]: _removed, ...byId } = state.byId
      return { byId, ids: state.ids.filter((other) => other !== id) }
    },
    *greet() {
      yield* put({ text: `Hello, ${String(yield* getContext('user'))}` })
    },
  },
  {
    state: initialState,
    queries: {
      times: (state, factor: number) => state.count * factor,
      names: (state, { from }: { from: number }) => state.ids.slice(from).map((id) => state.byId[id].name),
      inverse(state, offset: number) {
        if (state.count + offset === 0) throw new RangeError('Zero has no inverse')
        return 1 / (state.count + offset)
      },
      constant: (_state, _anything: unknown) => 'answer',
    },
  },
)

export type App = typeof app

export const { Provider, connect, useDispatch, useQuery, useSelector, useStore } = withTypes<App>()
