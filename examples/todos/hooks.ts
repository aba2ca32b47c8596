import { withTypes } from '@sidesaga/preact'
import type { App } from './worker.ts'

export const { Provider, useDispatch, useSelector, useStore } = withTypes<App>()
