'use client'

export { connect } from './connect.ts'
export { useDispatch, useQuery, useSelector, useStore } from './hooks.ts'
export { Provider } from './provider.ts'
export { withTypes } from './with-types.ts'
export type { QueryState } from 'sidesaga/bindings'
