import { withTypes } from '@sidesaga/react'
import type { App } from './worker.ts'

export const { Provider, useDispatch, useSelector } = withTypes<App>()
