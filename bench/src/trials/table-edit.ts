import { pick } from '../workloads/rows.ts'
import type { OpenKeeper, RowKeeper } from './tables/keeper.ts'
import { findWrongRow, uuidOf, uuidRow } from './tables/rows.ts'
import { timed, type Trial } from './trial.ts'

/** Each is loaded on its own, so that no page holds the code of another. */
const keepers = {
  sidesaga: async () => (await import('./tables/mirrored.ts')).sidesaga,
  rtk: async () => (await import('./tables/peers.ts')).rtk,
  zustandObject: async () => (await import('./tables/peers.ts')).zustandObject,
  zustandMap: async () => (await import('./tables/peers.ts')).zustandMap,
} satisfies Record<string, () => Promise<OpenKeeper>>

export interface TableEditSettings {
  keeper: keyof typeof keepers
  size: number
  operation: 'edit' | 'add' | 'remove'
}

/** Changes one row, until the page can read the result. What is added or removed is put right again, untimed. */
export async function open({ keeper, size, operation }: TableEditSettings): Promise<Trial> {
  const rows: RowKeeper = await (await keepers[keeper]())(size)
  const visits = new Map<number, number>()
  let step = 0
  let problem: string | undefined

  async function change(
    id: string,
    expectedVisits: number | undefined,
    work: () => unknown,
  ): Promise<number> {
    const latency = await timed(async () => work())
    if (rows.get(id)?.visits !== expectedVisits) problem ??= `row ${id} is wrong after step ${step}`
    return latency
  }

  const operations = {
    edit() {
      const index = pick(++step, size)
      const id = uuidOf(index)
      visits.set(index, step)
      return change(id, step, () => rows.edit(id, step))
    },
    add() {
      const row = uuidRow(size + ++step)
      return change(row.id, 0, () => rows.add(row)).finally(() => rows.remove(row.id))
    },
    remove() {
      const row = uuidRow(pick(++step, size))
      return change(row.id, undefined, () => rows.remove(row.id)).finally(() => rows.add(row))
    },
  }
  return {
    operate: operations[operation],
    check: () => problem ?? findWrongRow(rows.list(), size, (index) => visits.get(index)),
  }
}
