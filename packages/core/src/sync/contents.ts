import { entriesOf, isIndex, type Entries } from '../values/entries.ts'
import { kindOf, type Kind } from '../values/kinds.ts'

/** A collection's entries, with its kind. */
export interface Contents extends Entries {
  kind: Kind
}

/** Listing a collection of more than this size takes long enough to keep the result. State never changes in place. */
export const BIG = 1000
/** An array without holes has `true`. An entry that held the array itself would let it outlive every quick garbage collection. */
const kept = /* @__PURE__ */ new WeakMap<object, Contents | true>()

/** Lists a collection, and gives nothing for a leaf. `like` is the contents of what it is probably a changed copy of. */
export function contentsOf(value: object, keep?: boolean, like?: Contents): Contents | undefined {
  const known = kept.get(value)
  if (known) return known === true ? asList(value as unknown[]) : known
  const kind = kindOf(value)
  if (!kind) return undefined
  const { keys, values, length } = (kind === 'object' && entriesLike(value, like)) || entriesOf(value, kind)
  const contents = { kind, keys, values, length }
  if (keep && values.length > BIG) kept.set(value, kind === 'array' || contents)
  return contents
}

/** Whether this is known to be a big collection. */
export const isBig = (value: object): boolean => (Array.isArray(value) ? value.length > BIG : kept.has(value))

export const asList = (values: unknown[]): Contents => ({
  kind: 'array',
  keys: undefined,
  values,
  length: undefined,
})

/** Listing a big object's integer keys makes a string of each, and takes far longer than to see that they are the old ones. */
function entriesLike(value: object, like?: Contents): Entries | undefined {
  if (like?.kind !== 'object' || like.values.length <= BIG) return undefined
  const keys = like.keys as string[]
  const values = isIndex(keys.at(-1)) && Object.values(value)
  const isAlike = values && values.length === keys.length && keys.every((key) => key in value)
  return isAlike ? { keys, values } : undefined
}

/** Whether the values are properties, which the page can reach one by one without listing them all. */
export const hasNames = (contents: Contents): contents is Contents & { keys: string[] } =>
  contents.kind === 'object' || contents.kind === 'sparse'
