import { withTypes } from '@sidesaga/react'
import { createElement, type ReactNode } from 'react'
import { createStore } from 'sidesaga'
import { named } from '../contenders/contender.ts'
import { editOne, makeRows, times, type Row } from '../workloads/rows.ts'
import { findDifference } from './compare.ts'
import type { App } from './hooks.worker.ts'
import HooksWorker from './hooks.worker.ts?worker'
import { createReactPage } from './react-page.ts'
import type { Trial } from './trial.ts'

export interface EqualQueriesSettings {
  size: number
  hooks: number
  operation: 'mount' | 'edit'
}

const { Provider, useQuery } = withTypes<App>()

/** Mounts some components that all ask for the same sorted rows, or edits a row under them. */
export async function open({ size, hooks, operation }: EqualQueriesSettings): Promise<Trial> {
  const store = createStore<App>({}, new HooksWorker(named({ size, isMirrored: false })))
  await store.ready
  const { render, useShown, untilShown } = createReactPage()
  const values: unknown[] = []
  let mounts = 0
  let steps = 0

  function Top({ at }: { at: number }): ReactNode {
    // Each mount asks for something new, or it would find the last one's value still there.
    const { value } = useQuery('sorted', { by: 'visits', mounts } as { by: 'visits' })
    values[at] = value
    useShown(value)
    return value?.[0].name
  }

  function mount(): Promise<number> {
    mounts++
    const children = times(hooks, (at) => createElement(Top, { key: `${mounts} ${at}`, at }))
    return untilShown(hooks, () => render(createElement(Provider, { store }, children)))
  }

  await mount()
  return {
    operate:
      operation === 'mount' ? mount : () => untilShown(hooks, () => void store.dispatch('edit', ++steps)),
    check() {
      const rows = times(steps, (step) => step + 1).reduce<Row[]>(editOne, makeRows(size))
      const expected = rows.toSorted((a, b) => b.visits - a.visits || a.lat - b.lat)
      const path = findDifference([...new Set(values)], [expected])
      return path === undefined ? undefined : `values${path} is wrong`
    },
  }
}
