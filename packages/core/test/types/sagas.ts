import { produce } from 'immer'
import { createStore } from 'sidesaga'
import {
  actionChannel,
  all,
  buffers,
  call,
  callAction,
  cancel,
  cancelled,
  channel,
  debounce,
} from 'sidesaga/worker'
import {
  delay,
  eventChannel,
  fork,
  getContext,
  join,
  latest,
  put,
  race,
  replace,
  retry,
  slice,
} from 'sidesaga/worker'
import { runStore, select, serial, signal, spawn, take, takeEvery, until, type Task } from 'sidesaga/worker'
import { typeOf, worker } from './expect.ts'

interface Hit {
  title: string
}
const state = {
  count: 0,
  status: 'idle' as 'idle' | 'loading' | 'done',
  hits: [] as Hit[],
  seen: new Set<string>(),
}
type State = typeof state

declare function load(id: number): Promise<Hit>
function* helper(n: number) {
  yield* put({ count: n })
  return `${n}`
}
function* wrongHelper() {
  yield* put({ count: 'x' })
}

const app = runStore(
  {
    search: latest(function* (_state, text: string) {
      yield* put({ status: 'loading' })
      const response = yield* call(fetch, `/find?q=${encodeURIComponent(text)}`, { signal: yield* signal() })
      const hits: Hit[] = yield* call(() => response.json())
      yield* put({ status: 'done', hits })
      return hits.length
    }),
    keyed: debounce(
      100,
      serial(function* (state, id: number) {
        typeOf(state).is<State>()
        return yield* call(load, id)
      }),
      { key: (id) => typeOf(id).is<number>() },
    ),
    firstKeyed: latest((state, id: number, by: number) => ({ count: state.count + id + by }), {
      key: (id) => id,
    }),
    *work() {
      typeOf(yield* call(load, 1)).is<Hit>()
      typeOf(yield* call(helper, 1)).is<string>()
      typeOf(yield* helper(1)).is<string>()
      typeOf(yield* retry(3, 10, load, 1)).is<Hit>()
      typeOf(yield* cancelled()).is<boolean>()
      typeOf(yield* getContext<Date>('now')).is<Date>()
      typeOf(yield* callAction<number>('search', 'x')).is<number>()
      typeOf(yield* all([call(load, 1), all({ text: helper(1), hit: load(1) })])).is<
        [Hit, { text: string; hit: Hit }]
      >()
      typeOf(yield* all([1, 2].map((id) => call(load, id)))).is<Hit[]>()
      const { hit, inner } = yield* race({ hit: call(load, 1), inner: race([delay(1), call(helper, 1)]) })
      typeOf(hit).is<Hit | undefined>()
      typeOf(inner?.[1]).is<string | undefined>()
      const task = yield* fork(helper, 1)
      typeOf(task).is<Task<string>>()
      typeOf(yield* join(task)).is<string>()
      typeOf(yield* join([task, yield* spawn(load, 1)])).is<[string, Hit]>()
      yield* cancel(task)
    },
    *stateEffects(_state) {
      yield* put({ hits: [], seen: new Set(['a']) })
      yield* put({ hits: [{ title: 'a' }] })
      yield* put((state) => ({ count: state.count + 1, status: 'done' }))
      yield* put(replace({ count: 0, status: 'idle', hits: [], seen: new Set<string>() }))
      const count = yield* select((state) => state.count)
      typeOf(count).is<number>()
      typeOf(yield* select((state: State, at: number) => state.hits[at], 0)).is<Hit>()
      const whole = yield* select()
      typeOf(whole).is<State>()
      yield* until((state) => state.status === 'done')
      yield put({ count: 1 })
      yield load(1)
      yield { any: 'value' }
      yield
      return put({ count: 2 })
    },
    *channels() {
      const numbers = channel<number>(buffers.sliding(1))
      numbers.put(1)
      // @ts-expect-error wrong value for the channel
      numbers.put('x')
      typeOf(yield* take(numbers)).is<number>()
      typeOf(yield* take(yield* eventChannel<Date>(() => () => {}))).is<Date>()
      typeOf((yield* take(yield* actionChannel('work'))).action).is<string>()
      yield* actionChannel('work', buffers.sliding(1))
      typeOf((yield* take<[string]>('search')).args).is<[string]>()
      yield* takeEvery(numbers, function* (n) {
        yield* put({ count: n })
      })
    },
    async *stream() {
      const hit = await load(1)
      yield* put({ hits: [hit] })
      return hit
    },
    *oldStyle() {
      const response: Response = yield fetch('/')
      return response.ok
    },
  },
  {
    state,
    *start(state) {
      typeOf(state).is<State>()
      yield* put({ count: 1 })
    },
  },
)

const store = createStore<typeof app>({}, worker)
typeOf(await store.dispatch('search', 'x')).is<number>()
typeOf(await store.dispatch('keyed', 1)).is<Hit>()
typeOf(await store.dispatch('stream')).is<Hit>()
typeOf(await store.dispatch('stateEffects')).is<undefined>()

// @ts-expect-error wrong argument
call(load, 'x')
// @ts-expect-error missing argument
fork(helper)
// @ts-expect-error not a function
call(5)
// @ts-expect-error redux-saga's form
debounce(100, 'search', helper)

// prettier-ignore
{
  // @ts-expect-error wrong value
  runStore({ *bad() { yield* put({ count: 'x' }) } }, { state })
  // @ts-expect-error wrong value, without the star
  runStore({ *bad() { yield put({ status: 'gone' }) } }, { state })
  // @ts-expect-error wrong key
  runStore({ *bad() { yield* put({ cuont: 1 }) } }, { state })
  // @ts-expect-error a wrong key beside a right one, after a right put
  runStore({ *bad() { yield* put({ count: 1 }); yield* put({ count: 1, stauts: 'done' }) } }, { state })
  // @ts-expect-error wrong value from a function
  runStore({ *bad() { yield* put(() => ({ count: 'x' })) } }, { state })
  // @ts-expect-error wrong value, beside other effects and values
  runStore({ *bad() { yield* delay(1); yield load(1); yield* put({ count: 'x' }) } }, { state })
  // @ts-expect-error wrong value under a policy
  runStore({ bad: latest(function* () { yield* put({ count: 'x' }) }) }, { state })
  // @ts-expect-error wrong value in an async generator
  runStore({ async *bad() { yield* put({ count: 'x' }) } }, { state })
  // @ts-expect-error wrong value in a helper
  runStore({ *bad() { yield* call(wrongHelper) } }, { state })
  // @ts-expect-error wrong value in a fork inside a race
  runStore({ *bad() { yield* race([delay(1), fork(wrongHelper)]) } }, { state })
  // @ts-expect-error wrong value in a returned put
  runStore({ *bad() { yield; return put({ count: 'x' }) } }, { state })
  // @ts-expect-error a selector for another state
  runStore({ *bad() { yield* select((state: { other: 1 }) => state.other) } }, { state })
}

runStore(
  {
    inferred: latest(function* (_state) {
      const count = yield* select((state) => state.count)
      typeOf(count).is<number>()
    }),
    withoutParameters: latest(function* () {
      const count = yield* select((state) => state.count)
      typeOf(count).is<number>()
    }),
    nested: debounce(
      100,
      latest(function* (_state, by: number) {
        const count = yield* select((state) => state.count)
        yield* put((state) => ({ count: state.count + by }))
        yield* until((state) => state.status === 'done')
        return count
      }),
    ),
  },
  { state },
)

// A policy outside the map
const alone = latest(function* () {
  return yield* call(load, 1)
})
typeOf(alone(state).next().done).is<boolean | undefined>()
const explicit = serial<State, [by: number], { count: number }>(({ count }, by) => ({ count: count + by }))
const unannotated = latest((state, by: number) =>
  typeOf([state, by] as const).is<readonly [unknown, number]>(),
)
const policies = runStore(
  {
    alone,
    explicit,
    unannotated,
    literal: latest(() => ({ status: 'done' })),
    withDefault: latest((state, by = 1) => ({ count: state.count + by })),
    produced: latest(produce((draft: State, by: number) => void (draft.count += by))),
  },
  { state },
)
typeOf(await policies.dispatch('alone')).is<Hit>()
void policies.dispatch('withDefault', 2)
void policies.dispatch('produced', 2)
// @ts-expect-error wrong argument
void policies.dispatch('produced', 'x')
// @ts-expect-error a key function for other arguments
latest((_state: State, _id: number) => {}, { key: (id: string) => id })

slice({
  state,
  actions: {
    inSlice: latest(function* (_state) {
      const count = yield* select((state) => state.count)
      typeOf(count).is<number>()
    }),
  },
})
