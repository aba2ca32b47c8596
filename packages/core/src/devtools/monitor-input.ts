import { isPlainObject, type Dictionary } from '../values/kinds.ts'
import { fromJson } from './json.ts'
import type { ListedAction } from './monitor.ts'

/** A string in either quotes, a bare key, or a trailing comma. */
const LOOSE_JSON = /"(?:\\.|[^"\\])*"|'((?:\\.|[^'\\])*)'|([A-Za-z_$][\w$]*)(?=\s*:)|,(?=\s*[\]}])/g

function tighten(token: string, singleQuoted?: string, key?: string): string {
  if (key) return `"${key}"`
  if (singleQuoted === undefined) return token === ',' ? '' : token
  return `"${singleQuoted.replace(/\\.|"/g, (part) => (part === '"' ? '\\"' : part === "\\'" ? "'" : part))}"`
}

/** Reads an action that was typed into the monitor, as the arguments of `dispatch`. The text is never evaluated. */
export function readTypedAction(text: unknown): [name: string, ...args: unknown[]] {
  const advice = "Type data such as { type: 'add', args: [1] }. Code is not run."
  let action: unknown
  try {
    action = fromJson(JSON.parse(String(text).replace(LOOSE_JSON, tighten)))
  } catch (cause) {
    throw new SyntaxError(`The action could not be read. ${advice}`, { cause })
  }
  if (!isPlainObject(action) || typeof action.type !== 'string') {
    throw new TypeError(`The action has no type. ${advice}`)
  }
  return [action.type, ...(Array.isArray(action.args) ? (action.args as unknown[]) : [action])]
}

/** One line of an exported history, still as JSON. */
export interface Exported {
  action: ListedAction
  state: unknown
}

/** Reads a file that the monitor exported. */
export function readExport(file: unknown): Exported[] {
  const { computedStates, stagedActionIds, actionsById } = Object(file) as Record<string, Dictionary>
  const lines = Array.isArray(computedStates) ? (computedStates as (Dictionary | null)[]) : []
  if (!lines.length || !lines.every((line) => line?.state !== undefined)) {
    throw new TypeError('The file lists no states. Import one that the monitor exported.')
  }
  return lines.map((line, index) => {
    const { action } = Object(actionsById?.[stagedActionIds?.[index] as number]) as Partial<Exported>
    return { action: typeof action?.type === 'string' ? action : { type: '@import' }, state: line?.state }
  })
}
