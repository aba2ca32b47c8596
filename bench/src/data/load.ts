import type { DataSet, DataSetName } from './sets.ts'

const kept = new Map<string, unknown>()

/** Makes a value once for each thread, or until the runner has the thread forget it. */
export function keep<Value>(key: string, make: () => Value): Value {
  if (!kept.has(key)) kept.set(key, make())
  return kept.get(key) as Value
}

/** Synchronous, because some peers lose the messages that arrive while a worker's module awaits. */
function download(name: DataSetName): string {
  const request = new XMLHttpRequest()
  request.open('GET', `/data/${name}`, false)
  request.send()
  if (request.status !== 200) throw new Error(`The data set "${name}" was not served: ${request.status}.`)
  return request.responseText
}

/** A data set, as the same objects each time. */
export const load = <Name extends DataSetName>(name: Name): DataSet<Name> =>
  keep(name, () => JSON.parse(download(name)))

/** A data set, as a server's answer would give it: every object and long string is new. */
export const fetchAgain = <Name extends DataSetName>(name: Name): DataSet<Name> =>
  JSON.parse(keep(`${name} as text`, () => download(name)))

// The runner calls this before it weighs a heap, of which the source data is no part.
Object.assign(globalThis, { forgetData: () => kept.clear() })
