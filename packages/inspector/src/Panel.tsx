import type { FunctionComponent, JSX } from 'preact'
import { useRef, useState } from 'preact/hooks'
import type { Probe } from 'sidesaga/bindings'
import type { Dock } from './dock.ts'
import { count, duration } from './format.ts'
import { FRAME_MS, heldMsOf, type History } from './history.ts'
import { Commits } from './views/Commits.tsx'
import { focusRows, type ViewProps } from './views/parts.tsx'
import { Queries } from './views/Queries.tsx'
import { Sagas } from './views/Sagas.tsx'
import { State } from './views/State.tsx'
import { CloseDetails } from './views/Table.tsx'
import { Timeline } from './views/Timeline.tsx'

interface Tab {
  name: string
  View: FunctionComponent<ViewProps>
  size?: (history: History) => number
  isAlarming?: (history: History) => boolean
  /** Whether it lists the past, which can be paused and cleared. */
  isLog?: boolean
}

const TABS: Tab[] = [
  { name: 'Timeline', View: Timeline, size: ({ dispatches }) => dispatches.size, isLog: true },
  { name: 'Sagas', View: Sagas, size: ({ liveTasks }) => liveTasks },
  {
    name: 'Commits',
    View: Commits,
    size: ({ commits }) => commits.length,
    isAlarming: ({ commits, isInline }) => commits.some((commit) => heldMsOf(commit, isInline) > FRAME_MS),
    isLog: true,
  },
  { name: 'State', View: State },
  { name: 'Queries', View: Queries, size: ({ liveQueries }) => liveQueries },
]

const NOTICES: Record<string, string | undefined> = {
  connecting: 'Waiting for the worker…',
  closed: 'The store is closed.',
  failed: 'The store has failed. Its onError heard why.',
}
const PRODUCTION = 'This is a production build, in which the worker reports nothing. Use a development build.'

const busyNotice = (ms: number): JSX.Element | undefined =>
  ms ? (
    <>
      The worker is busy, and can report only when it is free.{' '}
      {/* A screen reader would read out each new figure. */}
      <span aria-hidden="true">No answer for {duration(ms)}.</span>
    </>
  ) : undefined

interface Props {
  history: History
  probe: Probe
  status: string
  dock: Dock
  onClose: () => void
}

export function Panel({ history, probe, status, dock, onClose }: Props): JSX.Element {
  const [tab, setTab] = useState(TABS[0])
  const [filter, setFilter] = useState('')
  /** Kept here, so that the tree is as it was after a look at another tab. */
  const [openLines, setOpenLines] = useState<string[]>([])
  const closeDetails = useRef<() => void>(undefined)
  const notice = history.isRefused ? PRODUCTION : (NOTICES[status] ?? busyNotice(history.busyMs))
  const wanted = filter.trim().toLowerCase()
  const matches = (...texts: string[]): boolean => texts.some((text) => text.toLowerCase().includes(wanted))
  const noMatch = wanted ? 'Nothing passes the filter.' : undefined

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Escape') return
    // A search field would empty itself.
    event.preventDefault()
    if (closeDetails.current) closeDetails.current()
    else if (filter) setFilter('')
    else onClose()
  }

  return (
    <section class="panel" aria-label="sidesaga inspector" onKeyDown={onKeyDown}>
      <Handle dock={dock} />
      <header>
        <strong>sidesaga</strong>
        <Tabs history={history} selected={tab} onSelect={setTab} />
        <input
          type="search"
          aria-label="Filter"
          placeholder="Filter"
          value={filter}
          onInput={({ currentTarget }) => setFilter(currentTarget.value)}
        />
        {tab.isLog && (
          <>
            <button aria-pressed={history.isPaused} onClick={() => history.setPaused(!history.isPaused)}>
              Pause
            </button>
            <button onClick={() => history.clear()}>Clear</button>
          </>
        )}
        <button class="close" aria-label="Close the inspector" onClick={onClose} />
      </header>
      <p class="notice" role="status">
        {notice}
      </p>
      {tab.isLog && history.hidden.size > 0 && <Hidden history={history} />}
      <div class="view" role="tabpanel" aria-label={tab.name}>
        <CloseDetails.Provider value={closeDetails}>
          <tab.View
            {...{ history, probe, wanted, matches, noMatch, openLines, setOpenLines }}
            now={probe.now()}
          />
        </CloseDetails.Provider>
      </div>
    </section>
  )
}

function Hidden({ history }: { history: History }): JSX.Element {
  return (
    <p class="hidden">
      <span class="muted">Hidden:</span>
      {[...history.hidden].map((action) => (
        <button
          key={action}
          aria-label={`Show ${action} again`}
          onClick={({ currentTarget }) => {
            focusRows(currentTarget)
            history.setHidden(action, false)
          }}
        >
          {action} ×
        </button>
      ))}
    </p>
  )
}

function Tabs(props: { history: History; selected: Tab; onSelect: (tab: Tab) => void }): JSX.Element {
  const { history, selected, onSelect } = props

  function onKeyDown(event: KeyboardEvent & { currentTarget: HTMLElement }): void {
    const at = TABS.indexOf(selected)
    const to = { ArrowLeft: at - 1, ArrowRight: (at + 1) % TABS.length, Home: 0, End: -1 }[event.key]
    if (to === undefined) return
    event.preventDefault()
    onSelect(TABS.at(to)!)
    const buttons = [...event.currentTarget.querySelectorAll('button')]
    buttons.at(to)?.focus()
  }

  return (
    <div role="tablist" aria-label="Views" onKeyDown={onKeyDown}>
      {TABS.map((tab) => (
        <button
          role="tab"
          aria-selected={tab === selected}
          tabIndex={tab === selected ? 0 : -1}
          onClick={() => onSelect(tab)}
        >
          {tab.name}{' '}
          {tab.size && (
            <small class={tab.isAlarming?.(history) ? 'slow' : ''}>{count(tab.size(history))}</small>
          )}
        </button>
      ))}
    </div>
  )
}

/** The panel's upper edge, which the pointer or the arrow keys move. */
function Handle({ dock }: { dock: Dock }): JSX.Element {
  const [height, setHeight] = useState(dock.height)

  function resize(to: number): void {
    dock.resize(to)
    setHeight(dock.height)
  }

  return (
    <div
      role="separator"
      aria-label="Height of the inspector"
      aria-valuenow={height}
      aria-valuemax={innerHeight}
      tabIndex={0}
      onPointerDown={({ currentTarget, pointerId }) => currentTarget.setPointerCapture(pointerId)}
      onPointerMove={({ currentTarget, pointerId, clientY }) => {
        if (currentTarget.hasPointerCapture(pointerId)) resize(innerHeight - clientY)
      }}
      onKeyDown={(event) => {
        const step = { ArrowUp: 48, ArrowDown: -48 }[event.key]
        if (!step) return
        event.preventDefault()
        resize(dock.height + step)
      }}
    />
  )
}
