import { createStore } from 'sidesaga'
import { named } from '../contenders/contender.ts'
import { makeRows, pick } from '../workloads/rows.ts'
import { findDifference } from './compare.ts'
import { timed, type Trial } from './trial.ts'
import type { App } from './window.worker.ts'
import WindowWorker from './window.worker.ts?worker'

const LENGTH = 50

/** Moves a watched window about a list that a `view` keeps in the worker. */
export async function open({ size }: { size: number }): Promise<Trial> {
  const store = createStore<App>({ total: 0 }, new WindowWorker(named({ size })))
  await store.ready
  let moves = 0
  let start = 0
  let shown: unknown
  let unwatch: (() => void) | undefined

  async function move(): Promise<void> {
    start = pick(++moves, size - LENGTH)
    unwatch?.()
    shown = await new Promise((resolve, reject) => {
      unwatch = store.watch('window', [start, LENGTH], resolve, reject)
    })
  }

  return {
    operate: () => timed(move),
    check() {
      const path = findDifference([store.getState(), shown], [{ total: size }, makeRows(LENGTH, start)])
      return path === undefined ? undefined : `[view, window]${path} is wrong`
    },
  }
}
