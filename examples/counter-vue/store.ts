import { withTypes } from '@sidesaga/vue'
import { createStore } from 'sidesaga'
import type { App } from './worker.ts'

const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' })
export const store = createStore<App>({ count: 0 }, worker)
export const { useDispatch, useSelector } = withTypes<App>()
