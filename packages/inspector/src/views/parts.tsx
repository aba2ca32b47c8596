import type { ComponentChildren, JSX } from 'preact'
import type { Ending, Probe } from 'sidesaga/bindings'
import { count } from '../format.ts'
import { MOST_KEPT, type History } from '../history.ts'

/** What each tab is given. */
export interface ViewProps {
  history: History
  probe: Probe
  now: number
  /** The filter's text, in lower case. */
  wanted: string
  /** Whether any of a row's texts passes the filter. */
  matches: (...texts: string[]) => boolean
  /** What a table without rows says in place of its own words. */
  noMatch?: string
  /** The ids of the state's open lines. */
  openLines: string[]
  setOpenLines: (ids: string[]) => void
}

export const kindOf = (ending?: Ending): string => ending?.kind ?? 'live'

/** A name and its arguments, as the call would be written. */
export const Call = ({ name, args }: { name: string; args: string }): JSX.Element => (
  <code>
    <b>{name}</b>
    <span class="muted">({args})</span>
  </code>
)

export function Outcome({ ending }: { ending?: Ending }): JSX.Element {
  if (!ending) return <span class="live">under way</span>
  const { kind, text } = ending
  return (
    <>
      <span class={kind}>{kind}</span>{' '}
      {kind === 'cancelled' ? <span class="muted">{text}</span> : <code>{text}</code>}
    </>
  )
}

export const BLOCKED = 'blocked a frame'

/** For a button that is about to go, and would take the focus along. */
export function focusRows(button: HTMLElement): void {
  button.closest('.panel')?.querySelector<HTMLElement>('[aria-rowcount]')?.focus()
}

/** Keeps an action out of the timeline and the commits. */
export const Hide = ({ action, history }: { action: string; history: History }): JSX.Element => (
  <button
    class="hide"
    aria-label={`Hide ${action}`}
    title="Keeps this action out of the timeline and the commits"
    onClick={({ currentTarget }) => {
      focusRows(currentTarget)
      history.setHidden(action, true)
    }}
  >
    Hide
  </button>
)

/** Its table has the key Delete for the same, so in a row it is no stop for the Tab key. */
export function Cancel(props: { name: string; onCancel: () => void; isInRow?: boolean }): JSX.Element {
  return (
    <button
      class="cancel"
      aria-label={`Cancel ${props.name}`}
      tabIndex={props.isInRow ? -1 : 0}
      onClick={(event) => {
        event.stopPropagation()
        focusRows(event.currentTarget)
        props.onCancel()
      }}
    >
      Cancel
    </button>
  )
}

/** Labelled values. Those that are empty are left out. */
export const Facts = ({ facts }: { facts: Record<string, ComponentChildren> }): JSX.Element => (
  <dl>
    {Object.entries(facts)
      .filter(([, value]) => value)
      .flatMap(([label, value]) => [<dt>{label}</dt>, <dd>{value}</dd>])}
  </dl>
)

export const droppedNote = (dropped: number): string | false =>
  dropped > 0 &&
  `${count(dropped)} more are not listed. The panel keeps ${count(MOST_KEPT)}, and the end of each burst.`
