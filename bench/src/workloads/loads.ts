import { fetchAgain } from '../data/load.ts'
import { makeRows, scatter } from './rows.ts'
import type { Workload } from './workload.ts'

/** Fills an empty list. An untimed step empties it before each load. */
export const loading = <Item>(
  fetch: (size: number, step: number) => Item[],
): Omit<Workload<{ rows: Item[] }>, 'wire'> => ({
  initial: () => ({ rows: [] }),
  pace: { untimedSteps: 1 },
  reduce: (_state, step, size) => ({ rows: step % 2 ? [] : fetch(size, step) }),
})

export const loadWorkloads = {
  'load-dates': loading((size, step) =>
    makeRows(size, step * size).map(({ id, name, country, lat, lng, visits }) => {
      const [created, updated, seen] = [100, 200, 400].map((scale) => new Date(scatter(id) * scale))
      return { id, name, country, lat, lng, created, updated, seen, visits }
    }),
  ),
  'load-typed': loading((size, step) =>
    makeRows(size, step * size).map(({ id, name, lat, lng }) => ({
      id,
      name,
      vector: new Float32Array(32).fill(lat).fill(lng, 16),
    })),
  ),
  'load-polygons': loading(() => fetchAgain('countries').features),
  'load-compat': loading(() => [fetchAgain('compat')]),
}
