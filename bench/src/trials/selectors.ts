import * as sidesaga from '@sidesaga/react'
import { createElement, type ReactNode } from 'react'
import * as reactRedux from 'react-redux'
import { legacy_createStore } from 'redux'
import { createStore } from 'sidesaga'
import { named } from '../contenders/contender.ts'
import { editOne, makeRows, times, withRows, type Row } from '../workloads/rows.ts'
import type { App } from './hooks.worker.ts'
import HooksWorker from './hooks.worker.ts?worker'
import { createReactPage } from './react-page.ts'
import type { Trial } from './trial.ts'

interface State {
  rows: Row[]
}

interface Binding {
  provide: (children: ReactNode) => ReactNode
  useSelector: (selector: (state: State) => Row) => Row
  edit: (step: number) => void
}

const bindings = {
  async sidesaga(size: number): Promise<Binding> {
    const store = createStore<App>({}, new HooksWorker(named({ size, isMirrored: true })))
    await store.ready
    const { Provider, useSelector } = sidesaga.withTypes<App>()
    return {
      provide: (children) => createElement(Provider, { store }, children),
      useSelector,
      edit: (step) => void store.dispatch('edit', step),
    }
  },
  reactRedux(size: number): Binding {
    const store = legacy_createStore(
      (state: State = withRows(size), { step }: { type: string; step?: number }) =>
        step ? { rows: editOne(state.rows, step) } : state,
    )
    return {
      provide: (children) => createElement(reactRedux.Provider, { store, children }),
      useSelector: reactRedux.useSelector,
      edit: (step) => store.dispatch({ type: 'edit', step }),
    }
  },
}

export interface SelectorsSettings {
  binding: keyof typeof bindings
  size: number
}

const textOf = ({ name, visits }: Row): string => `${name} ${visits};`

/** Edits one of many rows, each of which has a component with a selector of its own. */
export async function open({ binding, size }: SelectorsSettings): Promise<Trial> {
  const { provide, useSelector, edit } = await bindings[binding](size)
  const { element, render, useShown, untilShown } = createReactPage()
  let steps = 0

  function City({ at }: { at: number }): ReactNode {
    const row = useSelector((state) => state.rows[at])
    useShown(row)
    return createElement('p', null, textOf(row))
  }

  await untilShown(size, () => render(provide(times(size, (at) => createElement(City, { key: at, at })))))
  return {
    operate: () => untilShown(1, () => edit(++steps)),
    check() {
      const rows = times(steps, (step) => step + 1).reduce<Row[]>(editOne, makeRows(size))
      return element.textContent === rows.map(textOf).join('') ? undefined : 'the rows on the page are wrong'
    },
  }
}
