import { render } from 'svelte/server'
import Root from './Root.svelte'

export const toMarkup = (name: string, store, given) => render(Root, { props: { name, store, given } }).body
