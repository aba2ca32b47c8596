import { createContext, type ComponentChildren, type JSX } from 'preact'
import { useContext, useLayoutEffect, useState } from 'preact/hooks'
import { ROW_HEIGHT } from '../styles.ts'
import { useWindow } from './use-window.ts'

/** So many rows are drawn beyond each edge, so that scrolling shows no gap. */
const SPARE_ROWS = 6

/** Where a table leaves the function that closes its details, while they are open. Esc calls that from anywhere in the panel. */
export const CloseDetails = /* @__PURE__ */ createContext<{ current?: () => void }>({})

export interface Column<Row> {
  title: ComponentChildren
  /** A track of a CSS grid. */
  width: string
  class?: string
  /** Whether a narrow panel leaves it out. */
  isMinor?: boolean
  cell(row: Row): ComponentChildren
}

interface Props<Row> {
  label: string
  rows: Row[]
  keyOf(this: void, row: Row): string | number
  /** Gets the rows that are in sight. */
  columns(this: void, visible: Row[]): Column<Row>[]
  /** Shown in place of the rows if there are none, and under them. */
  empty: string
  footer?: string | false
  /** Whether it stays scrolled to its newest row, until the user scrolls up or selects one. */
  isLog?: boolean
  /** Makes it a tree. */
  nodeOf?(this: void, row: Row): { indent: number; isOpen?: boolean }
  details?(this: void, row: Row): ComponentChildren
  onClick?(this: void, row: Row): void
  /** Gets the keys that the table has no use for. Returns the row to be selected next, if it has used the key. */
  onKey?(this: void, key: string, row: Row): Row | undefined
}

/** A table that draws only the rows in sight, with one selected row whose details stand beside it. */
export function Table<Row>(props: Props<Row>): JSX.Element {
  const { label, rows, keyOf, empty, footer, isLog, nodeOf, details, onClick, onKey } = props
  const [selectedKey, setSelectedKey] = useState<string | number>()
  const selectedAt = rows.findIndex((row) => keyOf(row) === selectedKey)
  const selected = selectedAt < 0 ? undefined : rows[selectedAt]
  const { scroller, first, inSight, onScroll, reveal } = useWindow(rows.map(keyOf), !!isLog && !selected)
  const columns = props.columns(rows.slice(first, first + inSight + 1))
  const from = Math.max(0, first - SPARE_ROWS)
  const tracksOf = (shown: Column<Row>[]): string => shown.map(({ width }) => width).join(' ')
  const tracks = {
    '--columns': tracksOf(columns),
    '--major-columns': tracksOf(columns.filter(({ isMinor }) => !isMinor)),
  }
  const classOf = (column: Column<Row>): string => `${column.class ?? ''} ${column.isMinor ? 'minor' : ''}`
  const closeDetails = useContext(CloseDetails)

  useLayoutEffect(() => {
    if (!selected || !details) return undefined
    closeDetails.current = () => {
      setSelectedKey(undefined)
      // The focus may be in the details.
      scroller.current?.focus()
    }
    return () => (closeDetails.current = undefined)
  })

  function select(at: number): void {
    const within = Math.max(0, Math.min(at, rows.length - 1))
    setSelectedKey(keyOf(rows[within]))
    reveal(within)
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (!rows.length || event.altKey || event.ctrlKey || event.metaKey) return
    const step = { ArrowUp: -1, ArrowDown: 1, PageUp: -inSight, PageDown: inSight }[event.key]
    const next = selected && onKey?.(event.key, selected)
    if (step) select(selected ? selectedAt + step : step > 0 ? first : first + inSight)
    else if (event.key === 'Home') select(0)
    else if (event.key === 'End') select(rows.length)
    else if (next) select(rows.indexOf(next))
    else return
    event.preventDefault()
  }

  function drawRow(row: Row, at: number): JSX.Element {
    const node = nodeOf?.(row)
    return (
      <div
        key={keyOf(row)}
        role="row"
        id={`row-${at}`}
        aria-rowindex={at + 2}
        aria-selected={row === selected}
        aria-level={node && node.indent + 1}
        aria-expanded={node?.isOpen}
        style={{ top: `${at * ROW_HEIGHT}px`, '--depth': node?.indent ?? 0 }}
        onClick={() => {
          setSelectedKey(row === selected && details ? undefined : keyOf(row))
          onClick?.(row)
        }}
      >
        {columns.map((column) => (
          <div role="gridcell" class={classOf(column)}>
            {column.cell(row)}
          </div>
        ))}
      </div>
    )
  }

  return (
    <>
      <div class="table" style={tracks}>
        <div
          ref={scroller}
          role={nodeOf ? 'treegrid' : 'grid'}
          aria-label={label}
          aria-rowcount={rows.length + 1}
          aria-activedescendant={selected && `row-${selectedAt}`}
          tabIndex={0}
          onScroll={onScroll}
          onKeyDown={onKeyDown}
        >
          <div role="row" class="head" aria-rowindex={1}>
            {columns.map((column) => (
              <div role="columnheader" class={classOf(column)}>
                {column.title}
              </div>
            ))}
          </div>
          <div role="rowgroup" style={{ height: `${rows.length * ROW_HEIGHT}px` }}>
            {rows.slice(from, first + inSight + SPARE_ROWS).map((row, at) => drawRow(row, from + at))}
          </div>
        </div>
        {!rows.length && <p class="empty">{empty}</p>}
        {footer && <footer>{footer}</footer>}
      </div>
      {selected && details && (
        <aside aria-label="Details" tabIndex={0}>
          {details(selected)}
        </aside>
      )}
    </>
  )
}
