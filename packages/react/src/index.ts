'use client'

export { connect, type Connect } from './connect.ts'
export { useAction, useField } from './forms.ts'
export { useDispatch, useQuery, useSelector, useStore, useSuspenseQuery } from './hooks.ts'
export { Provider, type ProviderProps } from './provider.ts'
export { withTypes, type TypedBinding } from './with-types.ts'
export { skip } from 'sidesaga/bindings'
export type { ActionState, QueryState } from 'sidesaga/bindings'
