import { withTypes } from 'sidesaga/worker'
import type { Api } from './api/client.ts'
import type { State } from './state.ts'

export const { put, select, until, getContext } = withTypes<{ state: State; context: { api: Api } }>()
