import type { HtmlTagDescriptor, Plugin } from 'vite'

/** The smallest whole program, once for each library. */
const counters = [
  { folder: 'counter-preact', label: 'Preact', library: 'Preact' },
  { folder: 'counter-react', label: 'React', library: 'React' },
  { folder: 'counter-vue', label: 'Vue', library: 'Vue' },
  { folder: 'counter-svelte', label: 'Svelte', library: 'Svelte' },
  { folder: 'counter-vanilla', label: 'Plain', library: 'none' },
]

const apps = [
  { folder: 'cities', label: 'Cities', library: 'Preact' },
  { folder: 'search', label: 'Search', library: 'React' },
  { folder: 'queens', label: 'Queens', library: 'React' },
  { folder: 'todos', label: 'Todos', library: 'Preact' },
  { folder: 'tracker', label: 'Tracker', library: 'React' },
]

/** Every example, in the order of the navigation bars. */
export const examples = [...apps, ...counters]

const head: HtmlTagDescriptor[] = [
  { tag: 'meta', attrs: { charset: 'utf-8' } },
  { tag: 'meta', attrs: { name: 'viewport', content: 'width=device-width, initial-scale=1' } },
  { tag: 'link', attrs: { rel: 'icon', href: '/common/icon.svg' } },
  { tag: 'link', attrs: { rel: 'stylesheet', href: '/common/style.css' } },
]

function link(folder: string, label: string, current: string | false): HtmlTagDescriptor {
  return { tag: 'a', attrs: { href: `/${folder}/`, 'aria-current': current }, children: label }
}

function bar(label: string, children: HtmlTagDescriptor[]): HtmlTagDescriptor {
  return { tag: 'nav', attrs: { 'aria-label': label }, children, injectTo: 'body-prepend' }
}

/** The counters share one link in the main bar, and have a bar of their own. */
function navigation(path: string): HtmlTagDescriptor[] {
  const linksTo = (pages: typeof examples): HtmlTagDescriptor[] =>
    pages.map(({ folder, label }) => link(folder, label, path.startsWith(`/${folder}/`) && 'page'))
  const isCounter = path.startsWith('/counter-')
  const main = bar('Examples', [
    { tag: 'strong', children: 'sidesaga' },
    ...linksTo(apps),
    link(counters[0].folder, 'Counters', isCounter && 'true'),
  ])
  return isCounter ? [main, bar('Counters', linksTo(counters))] : [main]
}

/** Gives every page the stylesheet and the navigation bar, so that its HTML holds only the example. */
export function layout(): Plugin {
  return {
    name: 'examples:layout',
    transformIndexHtml: { order: 'pre', handler: (_html, { path }) => [...head, ...navigation(path)] },
  }
}
