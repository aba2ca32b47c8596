import * as preact from '@sidesaga/preact'
import * as react from '@sidesaga/react'
import { createStore } from 'sidesaga'
import { createInlineStore } from 'sidesaga/inline'
import { definition, type App } from './worker.js'

export const store = createStore<App>({ text: '', counter: 0 }, new Worker('./worker.js'))
export const untyped = createStore({ text: '' }, new Worker('./worker.js'))
export const inline = createInlineStore({ text: '' }, definition)
export const { dispatch, getState, ready } = store
export const call = store.dispatch('search', 'a')
export const write = store.action('write')

export const forPreact = preact.withTypes<App>()
export const forReact = react.withTypes<App>()
export const { Provider, connect, useDispatch, useQuery, useSelector, useStore } = forReact
export const useLength = () => useQuery('length')

const Text = ({ text }: { text: string }) => text
export const PreactText = forPreact.connect(({ text }) => ({ text }))(Text)
export const ReactText = connect(({ text }) => ({ text }))(Text)
