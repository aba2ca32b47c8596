import { runSaga } from 'redux-saga'
import { call, fork, join, select } from 'redux-saga/effects'
import { programs } from './saga-programs.ts'

const sagas = programs({ call, select, fork, join })
const state = { one: 1 }

self.onmessage = async ({ data: [program, count] }: MessageEvent<[keyof typeof sagas, number]>) => {
  const start = performance.now()
  const total = await runSaga({ getState: () => state }, sagas[program], count).toPromise()
  self.postMessage({ total, ms: performance.now() - start })
}
