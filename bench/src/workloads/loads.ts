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
      const updated = new Date(scatter(id) * 400)
      return { id, name, country, lat, lng, updated, visits }
    }),
  ),
  'load-polygons': loading(() => fetchAgain('countries').features),
  'load-compat': loading(() => [fetchAgain('compat')]),
}
