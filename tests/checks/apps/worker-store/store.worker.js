import { put, runStore } from 'worker-store/worker'

runStore({
  inc: (state) => ({ count: state.count + 1 }),
  load: (_state, id) => Promise.resolve({ news: `Story ${id}` }),
  refresh: function* () {
    yield put({ news: 'Loading' })
    const response = yield fetch('data:,Fresh')
    yield put({ news: yield response.text() })
  },
})
