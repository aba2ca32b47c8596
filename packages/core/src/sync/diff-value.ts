import { fieldsOf, isFormData } from '../protocol/read-out.ts'
import { isObject, typeOf } from '../values/kinds.ts'
import { wireOfError } from './clone.ts'
import { contentsOf, type Contents } from './contents.ts'
import { diffList } from './diff-list.ts'
import { diffObject } from './diff-object.ts'
import { diffText, isEditable } from './diff-text.ts'
import { standsFor, weighPrimitive } from './leaves.ts'
import { IN_CYCLE, openedList, type Opened, type Place, type Recipe, type Route } from './place.ts'
import { COLLECTION, ERROR, FORM, KEYS, UNCHANGED, type Step } from './steps.ts'
import { enter, find, isWorthRemembering, type Walk } from './walk.ts'
import { HEAVIEST_SHARED, weigh } from './weigh.ts'
import { addWhole, claimWeight } from './wholes.ts'
import { addPart, listing, recipe, slotOf, spelledOut } from './writer.ts'

/** A heavier value gets a slot of its own, so that it crosses once however many paths lead to it. */
const HEAVIEST_WITHOUT_SLOT = 200
/** No edit of a shorter list of numbers or the like is lighter than the list. */
const SHORTEST_EDITED = 20
/** An old collection that is this many times the size of the new one is read only once. */
const MOST_SHRINKAGE = 16

/** What a list's item has in common with the old one that it is taken for a changed copy of. */
export type Likeness = 'id' | 'position'

/** How the page gets a value. `before` is what the value is most likely a changed copy of. */
export function describe(walk: Walk, value: unknown, before?: Place, likeness?: Likeness): Route {
  const { ancestors, finder } = walk
  if (!isObject(value)) return withSlotIfHeavy(walk, value, diffText(value, before) ?? weighPrimitive(value))
  // The value as a whole is searched for only after the walk, and only if that gives a reason to.
  let route: Route | undefined = ancestors.length ? find(walk, value) : finder.recall(value)
  if (route) return route
  route = walk.visits?.get(value)
  if (route) {
    // A recipe fits only the value that it replaced the first time, so each needs a slot.
    route = withSlotIfHeavy(walk, value, route, typeof route === 'number' ? HEAVIEST_SHARED : 0)
    walk.visits?.set(value, route)
    return route
  }

  if (ancestors.length) {
    const isEarly = finder.hasMissedFew()
    if (isEarly || likeness !== 'id') finder.noteMissed(value, ancestors)
    // Where many rows have no id in common with the old ones, the list has been replaced.
    const isEdited = (isEarly || likeness !== 'position') && isWorthEditing(finder.open(before)?.contents)
    const weight = isEdited ? Infinity : weigh(walk, value, HEAVIEST_WITHOUT_SLOT)
    if (weight <= HEAVIEST_WITHOUT_SLOT) return weight
  }
  const start = walk.work
  route = takeApart(walk, value, before)
  if (!route) addWhole(walk, value, ancestors.length)
  if (walk.graphs?.has(ancestors.at(-1))) return IN_CYCLE
  const wholeWeight = claimWeight(walk, value)
  route = withSlotIfHeavy(walk, value, wholeWeight ?? (route as Route))
  if (ancestors.length && !wholeWeight && isWorthRemembering(walk, start))
    (walk.visits ??= new Map()).set(value, route)
  return route
}

/** Gives a slot to a recipe or a whole value that is heavier than `heaviest`. */
function withSlotIfHeavy(walk: Walk, value: unknown, route: Route, heaviest = HEAVIEST_WITHOUT_SLOT): Route {
  if ((typeof route === 'number' ? route : ((route as Recipe).weight ?? 0)) <= heaviest) return route
  const heavy = spelledOut(value, route)
  slotOf(walk, heavy)
  return heavy
}

const isWorthEditing = (old?: Contents): boolean =>
  !!old && (old.kind === 'object' || old.values.length >= SHORTEST_EDITED || old.values.some(isEditable))

/** Gives nothing for a value that only a clone can copy. */
function takeApart(walk: Walk, value: object, before?: Place): Route | undefined {
  if (!enter(walk, value)) return undefined
  const opened = walk.finder.open(before)
  const contents = contentsOf(value, walk.isUpdate, opened?.contents)
  const size = contents?.values.length ?? 0
  let old = opened && isWorthReading(walk, opened, size) ? opened : undefined
  if (old && old.contents.kind !== contents?.kind) {
    walk.finder.noteDropped(old, [...old.contents.values.keys()])
    old = undefined
  }
  walk.work += size
  const route = contents
    ? ((contents.kind === 'object' ? diffObject(walk, value, contents, old) : undefined) ??
      describeByLists(walk, contents, old))
    : describeLeaf(walk, value, before)
  walk.ancestors.pop()
  return route
}

/** Many small values may replace one big collection that their rows shared. To read it for each would take quadratic time. */
function isWorthReading(walk: Walk, { value, contents }: Opened, newSize: number): boolean {
  if (contents.values.length < (newSize + 1) * MOST_SHRINKAGE) return true
  const shrunk = (walk.shrunk ??= new Set())
  return !shrunk.has(value) && !!shrunk.add(value)
}

function describeLeaf(walk: Walk, leaf: object, before?: Place): Route | undefined {
  if (standsFor(before?.value, leaf)) return before
  const isError = typeOf(leaf) === 'Error'
  if (!isError && !isFormData(leaf)) return undefined
  const step: Step = isError ? [ERROR, wireOfError(leaf)] : [FORM, fieldsOf(leaf as FormData)]
  addWhole(walk, step[1], walk.ancestors.length)
  return { step, weight: claimWeight(walk, step[1]) as number }
}

function describeByLists(walk: Walk, { kind, keys, values, length }: Contents, old?: Opened): Route {
  const ofValues = diffList(walk, values, old, keys)
  if (kind === 'array' || !ofValues) return ofValues
  const oldKeys = old && openedList(listing(KEYS, old), old.contents.keys ?? [], old.depth)
  const ofKeys = diffList(walk, keys ?? [], oldKeys)
  if (!ofKeys) return IN_CYCLE
  if (ofValues === old && ofKeys === oldKeys && length === old.contents.length) return old
  if (typeof ofValues === 'number' && typeof ofKeys === 'number') return ofValues + ofKeys

  const step: Step = [COLLECTION, 0, kind, length]
  const add = (list: unknown, route: Route, before?: Place): number =>
    route === before ? step.push(UNCHANGED) : addPart(walk, step, spelledOut(list, route))
  return recipe(step, values.length + add(values, ofValues, old) + add(keys, ofKeys, oldKeys), old)
}
