import { areas, priorities, type Issue, type Team } from '../model.ts'

const COUNT = 100_000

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

export const teams: Team[] = ['Badger', 'Heron', 'Lynx', 'Otter', 'Puffin', 'Wren'].map((name) => ({
  id: name.toLowerCase(),
  name: `Team ${name}`,
}))

/** The same made-up issues every time. */
export function generate(version: number): Issue[] {
  let seed = 1
  const next = (): number => (seed = (seed * 48_271) % 2_147_483_647)
  const pick = <Item>(items: readonly Item[]): Item => items[next() % items.length]
  const hex = (digits: number): string => (next() % 16 ** digits).toString(16).padStart(digits, '0')

  return Array.from({ length: COUNT }, (_, at): Issue => {
    const area = pick(areas)
    const done = at < COUNT - 8 && pick([false, false, true])
    return {
      id: `${hex(4)}${hex(4)}-${hex(4)}-4${hex(3)}-8${hex(3)}-${hex(6)}${hex(6)}`,
      number: at + 1,
      version,
      title: `${pick(subjects[area])} ${pick(faults)} ${pick(occasions)}`,
      description: `It happens ${pick(frequencies)}.`,
      area,
      priority: pick(priorities),
      assignee: !done && at % 7 === 1 ? null : pick(teams).id,
      done,
      rank: at >= COUNT - 4 ? at : null,
      removed: false,
    }
  })
}
