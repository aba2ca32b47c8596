import { areas, priorities, type Data, type Issue } from '../model.ts'

const COUNT = 20_000

const subjects: Record<Issue['area'], string[]> = {
  Billing: ['The invoice preview', 'The tax summary', 'The coupon field', 'The receipt email', 'Checkout'],
  Editor: ['The toolbar', 'Spell check', 'The table editor', 'Image upload', 'The comment thread'],
  Mobile: ['The share sheet', 'The tab bar', 'The camera picker', 'The sign-in screen', 'The widget'],
  Search: ['Autocomplete', 'The date filter', 'The result count', 'Saved search', 'Highlighting'],
  Sync: ['The conflict dialog', 'Background sync', 'The CSV import', 'The activity feed', 'Export'],
}
const faults = ['freezes', 'flickers', 'is cut off', 'loses focus', 'is slow', 'shows old data', 'goes blank']
const occasions = [
  'after a reload',
  'in dark mode',
  'while offline',
  'on small screens',
  'in a second tab',
  'with long names',
  'after midnight',
  'for guests',
  'in right-to-left text',
]
const frequencies = ['every time', 'about one time in three', 'only on the first try', 'now and then']

/** The same made-up issues every time. */
export function generate(): Data {
  let seed = 1
  function pick<Item>(items: readonly Item[]): Item {
    seed = (seed * 48_271) % 2_147_483_647
    return items[seed % items.length]
  }

  const byId: Data['byId'] = {}
  for (let id = 1; id <= COUNT; id++) {
    const area = pick(areas)
    const title = `${pick(subjects[area])} ${pick(faults)} ${pick(occasions)}`
    const description = `It happens ${pick(frequencies)}.`
    byId[id] = { id, title, description, area, priority: pick(priorities), done: pick([false, false, true]) }
  }
  const open = Object.values(byId).filter(({ done }) => !done)
  return { byId, upNext: open.slice(-4).map(({ id }) => id) }
}
