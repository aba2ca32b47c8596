import { put, runStore } from 'sidesaga/worker'

runStore({
  inc: (state) => ({ count: state.count + 1 }),
  load: (_state, id) => Promise.resolve({ news: `Story ${String(id)}` }),
  *refresh() {
    yield put({ news: 'Loading' })
    const news = yield Promise.resolve('Fresh')
    yield put({ news })
  },
})
