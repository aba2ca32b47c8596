import { isObject, isPlainObject, typeOf, type Dictionary } from '../values/kinds.ts'
import { printPath } from '../values/paths.ts'

/* For development builds. Cloning keeps an instance's own fields alone, so one that has none crosses as `{}`. */

/** An object, and the way to it. */
interface Step {
  value: object
  key?: unknown
  parent?: Step
}

/** For each prototype, whether cloning makes plain objects of its instances. It keeps a Date or a File whole. */
const isFlattened = /* @__PURE__ */ new WeakMap<object, boolean>()
/** For each prototype, the subjects that have had their warning. */
const warned = /* @__PURE__ */ new WeakMap<object, Set<string>>()

/**
 * Warns of each class whose instance in `root` will be emptied, once for each `subject`, which begins the sentence.
 * If only some of `root` crosses, `crossing` holds that, and the rest is searched only for a path.
 */
export function warnOfEmptied(root: unknown, subject: string, crossing: unknown = root): void {
  const isNews = ({ value }: Step): boolean => !warned.get(prototypeOf(value))?.has(subject)
  const found = emptiedIn(crossing).filter(isNews)
  if (!found.length) return
  const classes = new Set(found.map(({ value }) => prototypeOf(value)))
  for (const step of crossing === root ? found : emptiedIn(root)) {
    const prototype = prototypeOf(step.value)
    if (!classes.delete(prototype)) continue
    warned.set(prototype, (warned.get(prototype) ?? new Set<string>()).add(subject))
    console.warn(
      `${subject} an instance of ${prototype.constructor.name} at ${pathTo(step)}, which crosses threads as {}, ` +
        'since it has no public fields. Turn it into plain data, such as a string.',
    )
  }
}

const prototypeOf = (value: object): object => Object.getPrototypeOf(value) as object

function emptiedIn(root: unknown): Step[] {
  const emptied: Step[] = []
  const pending: Step[] = isObject(root) ? [{ value: root }] : []
  /** Only what holds other objects can be part of a cycle. */
  const opened = new Set<object>()
  for (const parent of pending) {
    const { value } = parent
    if (opened.has(value) || ArrayBuffer.isView(value)) continue
    const before = pending.length
    const visit = (child: unknown, key: unknown): unknown =>
      isObject(child) && pending.push({ value: child, key, parent })
    const kind = typeOf(value)
    if (kind === 'Array' || kind === 'Set' || kind === 'Map') {
      ;(value as Map<unknown, unknown>).forEach((child, key) => {
        if (kind === 'Map') visit(key, 'key')
        visit(child, isObject(key) ? 'value' : key)
      })
    } else {
      const keys = Object.keys(value)
      for (const key of keys) visit((value as Dictionary)[key], key)
      if (!keys.length && !isPlainObject(value) && clonesAsPlain(value)) emptied.push(parent)
    }
    if (pending.length > before) opened.add(value)
  }
  return emptied
}

function clonesAsPlain(instance: object): boolean {
  const prototype = prototypeOf(instance)
  try {
    if (!isFlattened.has(prototype)) isFlattened.set(prototype, isPlainObject(structuredClone(instance)))
  } catch {
    // It can only be transferred, or it is refused with an error of its own.
    isFlattened.set(prototype, false)
  }
  return !!isFlattened.get(prototype)
}

function pathTo(last: Step): string {
  const path: unknown[] = []
  for (let step = last; step.parent; step = step.parent) path.unshift(step.key)
  return printPath(path)
}
