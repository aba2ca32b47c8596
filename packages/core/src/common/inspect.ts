import { storeError } from './errors.ts'
import { isObject, type Dictionary } from './values.ts'

export const MAX_DEPTH = 1000

/**
 * Walks a value that is about to cross threads, and returns every object in it.
 *
 * Throws `TOO_DEEP` or `NOT_CLONEABLE` with the path to the fault, in a sentence that `subject` begins. Only a
 * trial clone exposes faults other than functions and symbols. That is slow, so `probe` asks for it.
 */
export function inspect(root: unknown, subject?: string, probe?: boolean, levels = MAX_DEPTH): Set<object> {
  const reached = new Set<object>()
  const path: unknown[] = []

  function refuse(code: 'NOT_CLONEABLE' | 'TOO_DEEP', fault: string, remedy: string): never {
    const where = path.map((key) => (/^\D[\w$]*$/.test(String(key)) ? `.${String(key)}` : `[${String(key)}]`))
    const at = where.join('').replace(/^\./, '').slice(0, 200) || 'the top'
    throw storeError(code, `${subject} ${fault} at ${at}, which cannot cross threads. ${remedy}`)
  }

  function visitChild(child: unknown, key: unknown): void {
    path.push(key)
    visit(child)
    path.pop()
  }

  function visit(value: unknown): void {
    let kind: string = typeof value
    if (isObject(value)) {
      if (reached.has(value)) return
      reached.add(value)
      if (path.length > levels) refuse('TOO_DEEP', `a value over ${MAX_DEPTH} levels deep`, 'Flatten it.')
      kind = Object.prototype.toString.call(value).slice(8, -1)
      if (kind === 'Map' || kind === 'Set') {
        ;(value as Map<unknown, unknown>).forEach((child, key) => {
          visitChild(key, 'key')
          visitChild(child, isObject(key) ? 'value' : key)
        })
      } else if (kind === 'Object' || kind === 'Array') {
        for (const key of Object.keys(value)) visitChild((value as Dictionary)[key], key)
      }
    }
    try {
      if (probe || kind === 'function' || kind === 'symbol') structuredClone(value)
    } catch {
      refuse('NOT_CLONEABLE', `a ${kind.replace(/^(Object|Array)$/, 'Proxy')}`, 'Use plain data there.')
    }
  }

  visit(root)
  return reached
}
