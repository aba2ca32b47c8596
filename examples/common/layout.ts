import type { HtmlTagDescriptor, Plugin } from 'vite'

/** Every example, in the order of the navigation bar. */
export const examples = [
  { folder: 'cities', label: 'Cities', library: 'Preact' },
  { folder: 'search', label: 'Search', library: 'React' },
  { folder: 'queens', label: 'Queens', library: 'React' },
  { folder: 'todos', label: 'Todos', library: 'Preact' },
  { folder: 'tracker', label: 'Tracker', library: 'React' },
  { folder: 'counter-preact', label: 'Preact counter', library: 'Preact' },
  { folder: 'counter-react', label: 'React counter', library: 'React' },
  { folder: 'counter-vanilla', label: 'Plain counter', library: 'none' },
] as const

const head: HtmlTagDescriptor[] = [
  { tag: 'meta', attrs: { charset: 'utf-8' } },
  { tag: 'meta', attrs: { name: 'viewport', content: 'width=device-width, initial-scale=1' } },
  { tag: 'link', attrs: { rel: 'icon', href: '/common/icon.svg' } },
  { tag: 'link', attrs: { rel: 'stylesheet', href: '/common/style.css' } },
]

function navigation(path: string): HtmlTagDescriptor {
  const links = examples.map(({ folder, label }) => ({
    tag: 'a',
    attrs: { href: `/${folder}/`, 'aria-current': path.startsWith(`/${folder}/`) && 'page' },
    children: label,
  }))
  return {
    tag: 'nav',
    attrs: { 'aria-label': 'Examples' },
    children: [{ tag: 'strong', children: 'sidesaga' }, ...links],
    injectTo: 'body-prepend',
  }
}

/** Gives every page the stylesheet and the navigation bar, so that its HTML holds only the example. */
export function layout(): Plugin {
  return {
    name: 'examples:layout',
    transformIndexHtml: { order: 'pre', handler: (_html, { path }) => [...head, navigation(path)] },
  }
}
