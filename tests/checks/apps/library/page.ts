import * as preact from '@sidesaga/preact'
import * as react from '@sidesaga/react'
import * as svelte from '@sidesaga/svelte'
import * as vue from '@sidesaga/vue'
import { createStore } from 'sidesaga'
import { createInlineStore } from 'sidesaga/inline'
import type { App as MailApp } from './server-data.js'
import { definition, type App } from './worker.js'

export const store = createStore<App>({ text: '', counter: 0 }, new Worker('./worker.js'))
export const untyped = createStore({ text: '' }, new Worker('./worker.js'))
export const inline = createInlineStore({ text: '' }, definition)
export const { action, dispatch, getState, ready } = store
export const call = store.dispatch('search', 'a')
export const write = store.action('write')

export const forPreact = preact.withTypes<App>()
export const forReact = react.withTypes<App>()
export const { Provider, connect, useDispatch, useQuery, useSelector, useStore } = forReact
export const useLength = () => useQuery('length')

export const forVue = vue.withTypes<App>()
export const forSvelte = svelte.withTypes<App>()
export const { useField, useAction, useQuery: useVueQuery } = forVue
export const { useField: useSvelteField, useQuery: useSvelteQuery, useAction: useSvelteAction } = forSvelte
export const useInVue = () =>
  [forVue.useField('text'), forVue.useQuery('length'), forVue.useAction('search')] as const
export const useInSvelte = () =>
  [useSvelteField('text'), useSvelteQuery('length'), useSvelteAction('search')] as const

const Text = ({ text }: { text: string }) => text
export const PreactText = forPreact.connect(({ text }) => ({ text }))(Text)
export const ReactText = connect(({ text }) => ({ text }))(Text)

export const mails = createStore<MailApp>({}, new Worker('./server-data.js'))
export const renamed = mails.dispatch('rename', 'a', 'b')
export const mirrored = mails.getState()
export const { useField: useMailField, useQuery: useMailQuery } = react.withTypes<MailApp>()
export const useMail = () => [useMailQuery('mail', 'a'), useMailField('mails', 'a', 'subject')] as const
