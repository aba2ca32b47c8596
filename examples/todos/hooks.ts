import { withTypes } from '@sidesaga/preact'
import type { App } from './worker.ts'

export const { Provider, useAction, useDispatch, useSelector } = withTypes<App>()
