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

/** One of each kind of value that IndexedDB can hold, by top-level key. */
export async function storables(): Promise<Record<string, unknown>> {
  const buffer = Uint8Array.of(1, 2, 3, 4, 5, 6, 7, 8).buffer
  const shared = { id: 1 }
  return {
    ...oddities(),
    '': null,
    7: undefined,
    ['__proto__']: 'data',
    boxed: [Object(1), Object('text'), Object(true), Object(1n)],
    buffers: [buffer, new DataView(buffer, 2), new Float32Array(buffer, 4), new BigInt64Array(buffer)],
    error: new RangeError('too far'),
    files: [new Blob(['blob'], { type: 'text/plain' }), new File(['file'], 'a.txt', { lastModified: 9 })],
    image: new ImageData(Uint8ClampedArray.of(1, 2, 3, 4), 1),
    key: await crypto.subtle.importKey('raw', new Uint8Array(16), 'AES-GCM', false, ['encrypt']),
    named: Object.assign([1], { extra: true }),
    never: new Date(NaN),
    surrogate: '\ud800',
    twice: [shared, shared],
  }
}

/** Like `spell`, and with what those values hold outside their own properties. */
export async function spellStorables(state: Record<string, unknown>): Promise<string[]> {
  const { boxed, buffers, error, files, image, key, twice } = state as {
    boxed: object[]
    buffers: [ArrayBuffer, ...ArrayBufferView[]]
    error: Error
    files: File[]
    image: ImageData
    key: CryptoKey
    twice: unknown[]
  }
  const [buffer, ...views] = buffers
  const hidden = [
    boxed.map((each) => each.valueOf()),
    [new Uint8Array(buffer), views.map(({ byteOffset, byteLength }) => [byteOffset, byteLength])],
    [error instanceof RangeError, error.message],
    await Promise.all(
      files.map(async (file) => [file.type, file.name, file.lastModified, await file.text()]),
    ),
    [image.width, image.data],
    [key.algorithm, key.usages],
    twice[0] === twice[1],
  ]
  const keys = Object.keys(await storables()).filter((name) => name !== 'error')
  return [...keys.map((name) => Object.hasOwn(state, name) && [name, state[name]]), hidden].map((value) =>
    JSON.stringify(spell(value)),
  )
}
