import type { Country } from './protocol.ts'

const MAX_HITS = 8
const names = new Intl.DisplayNames('en', { type: 'region', fallback: 'none' })
const letters = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ'.split('')

// Intl has no list of regions, but it names each code that it knows. A retired code becomes its successor.
const countries: Country[] = letters
  .flatMap((first) => letters.map((second) => first + second))
  .filter((code) => new Intl.Locale(`und-${code}`).region === code)
  .flatMap((code) => {
    const name = names.of(code)
    return name ? [{ code, name }] : []
  })

/** The countries whose name contains `text`, earliest match first. */
export function findCountries(text: string): Country[] {
  const position = ({ name }: Country) => name.toLowerCase().indexOf(text.toLowerCase())
  return countries
    .filter((country) => position(country) >= 0)
    .toSorted((a, b) => position(a) - position(b) || a.name.localeCompare(b.name))
    .slice(0, MAX_HITS)
}
