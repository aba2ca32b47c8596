import { ABSENT, placeOf, valueAt, type Places } from './places.ts'

/** Only a warning, since an action may add the key later. */
export function warnOfUnknownKeys(name: string, places: Places, state: unknown): void {
  for (const path of places.listed ?? []) {
    if (valueAt(state, placeOf(path)) !== ABSENT) continue
    const entry = JSON.stringify(path.length > 1 ? path : path[0])
    console.warn(
      `Storage "${name}" has ${entry} among its keys, but the state starts without it. ` +
        'Correct the spelling, or give it an initial value, even undefined.',
    )
  }
}
