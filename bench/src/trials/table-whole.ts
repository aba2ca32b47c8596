import { listRows } from 'sidesaga/table'
import { openMirrored } from './tables/mirrored.ts'
import { findWrongRow, refetchedVisits, uuidRows, type UuidRow } from './tables/rows.ts'
import { timed, type Trial } from './trial.ts'

/* Work on all the rows at once, and the yardsticks of a table's costs. */

export interface TableWholeSettings {
  job: keyof typeof jobs
  size: number
}

async function loading(size: number, action: 'loadTable' | 'loadArray'): Promise<Trial> {
  const store = await openMirrored(size)
  return {
    async operate() {
      await store.dispatch('prepareLoad')
      return timed(() => store.dispatch(action))
    },
    check() {
      const { rows, array } = store.getState()
      return findWrongRow(action === 'loadTable' ? listRows(rows) : array, size)
    },
  }
}

const jobs = {
  loadTable: (size: number) => loading(size, 'loadTable'),
  loadArray: (size: number) => loading(size, 'loadArray'),

  async refetch(size: number): Promise<Trial> {
    const store = await openMirrored(size)
    await store.dispatch('fill')
    const first = listRows(store.getState().rows)
    let step = 0
    return {
      operate: () => timed(() => store.dispatch('refetch', ++step)),
      check() {
        const rows = listRows(store.getState().rows)
        const copy = rows.find((row, at) => row.visits === 0 && row !== first[at])
        if (copy) return `the equal row ${copy.id} lost its identity`
        return findWrongRow(rows, size, (index) => refetchedVisits(index, step))
      },
    }
  },

  /** One `structuredClone` of the rows, in an array. */
  clone(size: number): Trial {
    const rows = uuidRows(size)
    let copy: UuidRow[] = []
    return {
      operate: () => timed(async () => (copy = structuredClone(rows))),
      check: () => findWrongRow(copy, size),
    }
  },

  /** The round trip of the least change that there is, in a store without rows. */
  async increment(): Promise<Trial> {
    const store = await openMirrored(0)
    let count = 0
    return {
      operate: () => (count++, timed(() => store.dispatch('increment'))),
      check: () => (store.getState().count === count ? undefined : 'the count is wrong'),
    }
  },
}

export const open = ({ job, size }: TableWholeSettings): Trial | Promise<Trial> => jobs[job](size)
