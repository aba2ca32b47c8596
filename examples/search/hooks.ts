import { withTypes } from '@sidesaga/react'
import type { App } from './worker.ts'

export const { Provider, useAction, useDispatch, useSelector } = withTypes<App>()
