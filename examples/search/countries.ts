import { fold } from '../common/fold.ts'
import type { Country } from './protocol.ts'

const MAX_HITS = 8
const names = new Intl.DisplayNames('en', { type: 'region', fallback: 'none' })
const letters = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ'.split('')
/** Codes that Intl names, but that ISO 3166 gives to no country: unions, parts of countries, and codes for testing. */
const NO_COUNTRIES = new Set('AC CP CQ DG EA EU EZ IC QO TA UN XA XB ZZ'.split(' '))

// Intl has no list of regions, but it names each code that it knows. A retired code becomes its successor.
const countries: Country[] = letters
  .flatMap((first) => letters.map((second) => first + second))
  .filter((code) => new Intl.Locale(`und-${code}`).region === code && !NO_COUNTRIES.has(code))
  .flatMap((code) => {
    const name = names.of(code)
    return name ? [{ code, name }] : []
  })

/** The countries whose name contains `text`, earliest match first. */
export function findCountries(text: string): Country[] {
  const position = ({ name }: Country) => fold(name).indexOf(fold(text))
  return countries
    .filter((country) => position(country) >= 0)
    .toSorted((a, b) => position(a) - position(b) || a.name.localeCompare(b.name))
    .slice(0, MAX_HITS)
}
