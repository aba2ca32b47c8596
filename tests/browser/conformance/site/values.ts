/** An object that is so many levels deep. */
export function nest(levels: number): object {
  let value = {}
  for (let level = 1; level < levels; level++) value = { next: value }
  return value
}

/** One of each thing that JSON would lose. */
export function oddities(): Record<string, unknown> {
  const cycle: Record<string, unknown> = {}
  cycle.self = cycle
  return {
    numbers: [NaN, -0, Infinity, 2n ** 70n],
    holes: Object.assign([], { 1: undefined, 3: 'last' }),
    date: new Date(86_400_000),
    pattern: /a+/giu,
    map: new Map<unknown, unknown>([[{ id: 1 }, new Set(['b', 'a'])]]),
    bytes: new Uint8Array([1, 2, 255]),
    hostile: JSON.parse('{ "__proto__": { "polluted": true }, "constructor": 1 }'),
    cycle,
  }
}

/** Spells a value out with its types, key order and holes, so that it can leave the browser as text. */
export function spell(value: unknown, ancestors: unknown[] = []): string {
  if (Object(value) !== value) return Object.is(value, -0) ? '-0' : `${typeof value} ${String(value)}`
  if (ancestors.includes(value)) return `cycle ${ancestors.indexOf(value)}`
  if (value instanceof Date) return `Date ${value.getTime()}`
  if (value instanceof RegExp) return String(value)
  const isCollection = value instanceof Map || value instanceof Set
  const entries = Object.entries(isCollection ? [...value] : (value as object))
  const path = [...ancestors, value]
  const type = (Object.getPrototypeOf(value) as object).constructor.name
  return `${type} { ${entries.map(([key, child]) => `${key}: ${spell(child, path)}`).join(', ')} }`
}
