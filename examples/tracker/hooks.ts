import { withTypes } from '@sidesaga/react'
import type { App } from './worker.ts'

export const { Provider, useAction, useDispatch, useField, useQuery, useSelector } = withTypes<App>()
